import { readJointly } from '../../src/platform/db/joint-reads';
import { startApp } from '../support/app';
import { buildWorld } from '../support/world';

const echo = () => jest.fn(async (keys) => new Map(keys.map((key) => [key, key])));

test('look-ups of one turn and one name share a statement', async () => {
  const [executor, read] = [{ inTransaction: false }, echo()];
  await Promise.all([
    readJointly(executor, 'one', ['a'], read),
    readJointly(executor, 'one', ['a', 'b'], read),
    readJointly(executor, 'another', ['c'], read),
  ]);
  expect(read.mock.calls).toEqual([[['a', 'b']], [['c']]]);
});

test('nobody joins a statement that has been sent', async () => {
  const executor = { inTransaction: false };
  let later;
  await readJointly(executor, 'one', ['a'], async () => {
    later = readJointly(executor, 'one', ['a'], async () => new Map([['a', 'after']]));
    return new Map([['a', 'before']]);
  });
  expect((await later).get('a')).toBe('after');
});

test('simultaneous requests of two tenants each get their own answer', async () => {
  const app = await startApp();
  try {
    const worlds = [await buildWorld(app), await buildWorld(app)];
    const questions = worlds.flatMap((home) =>
      worlds.flatMap((target) => [
        [home.member, target, home === target ? undefined : 'NOT_FOUND'],
        [home.outsider, target, home === target ? 'FORBIDDEN' : 'NOT_FOUND'],
      ]),
    );
    for (let round = 0; round < 10; round++) {
      const answers = await Promise.all(
        questions.map(([person, { pipeline }]) =>
          person.send('query ($id: ID!) { me { id } pipeline(id: $id) { id } }', {
            id: pipeline.id,
          }),
        ),
      );
      expect(
        answers.map(({ data, errors }) => [
          data.me.id,
          data.pipeline?.id,
          errors?.[0].extensions.code,
        ]),
      ).toEqual(
        questions.map(([person, { pipeline }, code]) => [
          person.id,
          code ? undefined : pipeline.id,
          code,
        ]),
      );
    }
  } finally {
    await app.close();
  }
});
