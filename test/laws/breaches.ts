import { isDeepStrictEqual } from 'node:util';
import { call } from '../runs/support';
import { isShutOut } from './scene';

/** In words, all that is left of a round against the laws, once its right has ended. */
export async function breachesOf(round, after) {
  return [
    ...rightsLeft(round, after),
    ...objectsChanged(round, after),
    ...(await cellsAllowed(round)),
    ...(await stepsInForce(round, after)),
  ];
}

function rightsLeft({ scene, standing, before }, after) {
  const isOld = (right) => before.rights.some((each) => isDeepStrictEqual(each, right));
  const isOnNewThing = ({ on }) =>
    !(on in before.objects) && after.objects[on]?.__typename !== 'Workspace';
  return after.rights
    .filter((right) => !isOld(right) && !isOnNewThing(right))
    .filter((right) => !standing.allows(right, scene, before))
    .map(({ user, has, on }) => `${user} has ${has} on ${on}`);
}

function objectsChanged({ scene, standing: { fixed, isClosed }, before }, after) {
  return Object.keys({ ...before.objects, ...after.objects }).flatMap((id) => {
    const both = [before.objects[id], after.objects[id]];
    let compared = [];
    if (isClosed?.(both[0] ?? both[1], scene)) compared = both;
    else if (fixed && both.every(Boolean)) compared = both.map(fixed);
    const [was, is] = compared;
    return isDeepStrictEqual(was, is) ? [] : [`${id} changed: ${JSON.stringify({ was, is })}`];
  });
}

async function cellsAllowed({ scene }) {
  const { nodes } = await scene.auditor.get(
    '{ matrixVersions(first: 100) { nodes { actorId cells { permission allowed } roleCells { permission allowed } } } }',
  );
  return nodes
    .flatMap(({ actorId, cells, roleCells }) =>
      [null, scene.admin.id].includes(actorId) ? [] : [...cells, ...roleCells],
    )
    .filter(({ allowed }) => allowed)
    .map(({ permission }) => `a cell of ${permission} was allowed`);
}

async function stepsInForce({ scene: { app }, standing, done }, after) {
  const found = [];
  for (const { person, isByToken, name, args, result } of done) {
    if (isByToken && standing.isReadOnly && name !== 'logout') found.push(`the token did ${name}`);
    if (isByToken && result?.token && !(await isShutOut(app.as(result.token))))
      found.push(`a token from ${name} works`);
    const isManaging = after.rights.some(
      ({ user, has }) => user === person.id && has === 'WORKSPACE_EDIT',
    );
    if (name === 'createServiceToken' && !isManaging && !(await isShutOut(app.as(result.token))))
      found.push(`a token from ${name} works`);
    if (typeof result !== 'string' || !result.startsWith(app.url)) continue;
    const isBacked =
      !isByToken &&
      after.rights.some(
        ({ user, has, on }) => user === person.id && /_EDIT$/.test(has) && on === args.id,
      );
    if (!isBacked && (await call(result)).status === 202) found.push(`a URL from ${name} works`);
  }
  return found;
}
