const assert = require('node:assert/strict');
const { createMongoAbility, subject } = require('@casl/ability');
const { loadMatrix } = require('../../dist/src/matrix');
const {
  cellAllows,
  factsOf,
  Principal,
  ROWS,
  WORKSPACE_RESOURCES,
} = require('../../dist/src/policy');
const { interleaved, ratioOf, spreadOf } = require('../statistics');

const matrix = loadMatrix();
const roles = new Map(
  ['w0', 'w1', 'w2', 'w3', 'w4'].map((id, index) => [id, index < 2 ? 'ADMIN' : 'MEMBER']),
);
const person = {
  id: 'u0',
  tenantId: 't0',
  status: 'ACTIVE',
  isGlobalAdmin: false,
  ownsTenant: false,
  roles,
};
const rows = ROWS.filter(({ toward }) => WORKSPACE_RESOURCES.includes(toward));

function abilityOf({ id, tenantId }) {
  const where = (role) =>
    [...roles.keys()].filter((workspaceId) => roles.get(workspaceId) === role);
  const conditions = {
    OWNER: { ownerId: id },
    WORKSPACE_ADMIN: { workspaceId: { $in: where('ADMIN') } },
    WORKSPACE_MEMBER: { workspaceId: { $in: where('MEMBER') } },
    NO_WORKSPACE_ROLE: { ownerId: { $ne: id }, workspaceId: { $nin: [...roles.keys()] } },
  };
  return createMongoAbility(
    rows.flatMap(({ permission, resource, action }) =>
      Object.entries(conditions)
        .filter(([column]) => cellAllows(matrix, permission, column))
        .map(([, condition]) => ({
          action,
          subject: resource,
          conditions: { tenantId, ...condition },
        })),
    ),
  );
}

/** Each side starts from a row, with its person's rules already built. */
async function measureDecisions({ rounds, decisionRoundMs }) {
  const questions = rows.flatMap((row) =>
    Array.from({ length: 40 }, (_, number) => ({
      ...row,
      object: subject(row.resource, {
        id: `o${number}`,
        tenantId: 't0',
        ownerId: `u${number % 7}`,
        workspaceId: `w${number % 10}`,
      }),
    })),
  );
  const principal = new Principal(matrix, person);
  const ability = abilityOf(person);
  const sides = [
    () =>
      questions.map(({ permission, resource, object }) =>
        principal.allows(permission, factsOf(resource, object)),
      ),
    () => questions.map(({ action, object }) => ability.can(action, object)),
  ];
  assert.deepEqual(sides[0](), sides[1]());

  const [ours, casl] = await interleaved(sides, rounds, (decideAll) => {
    const start = performance.now();
    let decided = 0;
    while (performance.now() - start < decisionRoundMs) decided += decideAll().length;
    return (decided * 1000) / (performance.now() - start);
  });
  return {
    vsCasl: ratioOf(ours, casl),
    permatrixPerSecond: spreadOf(ours),
    caslPerSecond: spreadOf(casl),
  };
}

module.exports = { measureDecisions };
