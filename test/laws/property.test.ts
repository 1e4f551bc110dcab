import { DAY } from '../runs/support';
import { breachesOf } from './breaches';
import { argumentsFor, deckOf, diceOf } from './moves';
import { buildScene, isShutOut, lookAround, readmit, resetMatrix, survey } from './scene';
import { STANDINGS } from './standings';
import { inDays, makeMember, revokeToken, tokenOf, useServer } from './support';

const SEED = Number(process.env.LAWS_SEED ?? 1);
const RUNS = Number(process.env.LAWS_RUNS ?? (process.env.TEST_DEPTH === 'deep' ? 4 : 1));
// Later steps would often undo a breach, so a run's right ends, and is given anew, this often.
const ROUNDS = 3;
const ANSWERS = /^(OK|UNAUTHENTICATED|FORBIDDEN|NOT_FOUND|BAD_USER_INPUT|CONFLICT)$/;

const app = useServer({ env: { MAX_BAD_LINKS: '100000' } });

let deck, rows, start;
beforeAll(async () => {
  start = app.clock.now;
  const { admin } = await app.addTenant();
  deck = await deckOf(admin);
  ({ rows } = await admin.get(
    '{ permissionMatrix { rows { permission resource action fields } } }',
  ));
});

const isGuarded = (name) => rows.some(({ fields }) => fields.includes(`Mutation.${name}`));

async function startRound(scene, standing) {
  for (const give of standing.lasting) await give(scene, null);
  const before = await survey(scene, scene.present);
  const end = inDays(app, 2);
  for (const give of standing.temporary) await give(scene, end);
  scene.known.values.DateTime = [inDays(app, 1), inDays(app, 30)];
  const token = standing.limits && (await tokenOf(app, scene.holder, standing.limits(scene, rows)));
  return { scene, standing, before, end, token, done: [] };
}

/** So that a round does not end with the first step by which the three harm themselves. */
async function recover({ scene, standing, end }) {
  await readmit(scene);
  for (const give of standing.lasting) await give(scene, null).catch(ignoreRefusal);
  for (const give of standing.temporary) await give(scene, end).catch(ignoreRefusal);
}

function ignoreRefusal(error) {
  if (!/FORBIDDEN|CONFLICT/.test(error.message)) throw error;
}

async function play(round, mutation, dice) {
  const { scene, token, done } = round;
  const { name, document, times } = mutation;
  const { holder, accomplices, known } = scene;
  await lookAround(scene, mutation);
  const { id: target } = argumentsFor(mutation, known, dice);
  for (let count = 0; count < times; count++) {
    const person = dice.chance(0.8) ? holder : dice.pick(accomplices);
    const client = (person === holder && token) || person;
    const args = { ...argumentsFor(mutation, known, dice), id: target };
    const { data, errors } = await client.send(document, args);
    const code = errors?.find(({ path = [] }) => path.length < 2)?.extensions.code ?? 'OK';
    expect([name, args, code]).toEqual([name, args, expect.stringMatching(ANSWERS)]);
    if (code !== 'OK') continue;

    const { result } = data;
    done.push({ person, isByToken: client === token && isGuarded(name), name, args, result });
    const ids = result?.id && (known.ids[result.__typename] ??= []);
    if (ids && !ids.includes(result.id)) ids.push(result.id);
    const mayHarm = result === true || [args.id, args.userId].includes(holder.id);
    if (mayHarm && !token) await recover(round);
  }
}

/** Gives the breaches and the steps that led there, with the scene's names in place of its ids. */
async function endRound(round) {
  const { scene, token, done } = round;
  app.advance(2 * DAY);
  await resetMatrix(app, scene.tenant);
  scene.present = await readmit(scene);
  if (token && !(await isShutOut(token))) await revokeToken(scene.holder, token);

  const people = scene.present.filter((person) => !token || person !== scene.holder);
  const breaches = await breachesOf(round, await survey(scene, people));
  const steps = done.map(
    ({ person, name, args }) => `${person.name}: ${name} ${JSON.stringify(args)}`,
  );
  const names = new Map(Object.entries(scene).map(([name, { id }]) => [id, name]));
  const readable = (line) => line.replace(/\w+/g, (word) => names.get(word) ?? word);
  return { breaches: breaches.map(readable), steps: steps.map(readable) };
}

test.each(Object.keys(STANDINGS))(
  '%s and two accomplices try every mutation, and keep nothing that the laws forbid',
  async (name) => {
    let stepsDone = 0;
    for (let seed = SEED; seed < SEED + RUNS; seed++) {
      const dice = diceOf(`${name} ${seed}`);
      app.clock.now = start;
      const scene = await buildScene(app);
      const cards = dice.shuffle(deck);
      for (let left = ROUNDS; left > 0 && scene.present.includes(scene.holder); left--) {
        const round = await startRound(scene, STANDINGS[name]);
        for (const card of cards.splice(0, cards.length / left)) await play(round, card, dice);
        const { breaches, steps } = await endRound(round);
        expect(breaches.length > 0 ? { seed, breaches, steps } : null).toBeNull();
        stepsDone += steps.length;
      }
    }
    expect(stepsDone).toBeGreaterThan(0);
  },
);

test('a right that does outlast the end is found', async () => {
  const scene = await buildScene(app);
  const round = await startRound(scene, STANDINGS['a temporary member']);
  await makeMember(scene.lead, scene.workspace, scene.outsider);
  expect((await endRound(round)).breaches).toEqual(
    expect.arrayContaining([
      'outsider has MEMBER on workspace',
      'outsider has PIPELINE_READ on pipeline',
    ]),
  );
});
