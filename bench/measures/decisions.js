const assert = require('node:assert/strict');
const { createMongoAbility, subject } = require('@casl/ability');
const { personOf } = require('../../dist/src/access');
const { cellAllows, factsOf, Principal } = require('../../dist/src/engine');
const { CATALOG } = require('../../dist/src/features');
const { shippedMatrix } = require('../../dist/src/platform');
const { interleaved, ratioOf, spreadOf } = require('../statistics');
const { conditionalSides } = require('./conditional-decisions');

const matrix = shippedMatrix(CATALOG.model);
const roles = new Map(
  ['w0', 'w1', 'w2', 'w3', 'w4'].map((id, index) => [id, index < 2 ? 'ADMIN' : 'MEMBER']),
);
const person = personOf({ id: 'u0', tenantId: 't0', roles: [...roles] });
const { model } = CATALOG;
const rows = model.rows.filter(({ toward }) => model.liesInGroup(toward));

function abilityOf({ id, tenantId }) {
  const where = (role) =>
    [...roles.keys()].filter((workspaceId) => roles.get(workspaceId) === role);
  const conditions = {
    owner: { ownerId: id },
    workspace_admin: { workspaceId: { $in: where('ADMIN') } },
    workspace_member: { workspaceId: { $in: where('MEMBER') } },
    no_workspace_role: { ownerId: { $ne: id }, workspaceId: { $nin: [...roles.keys()] } },
  };
  return createMongoAbility(
    rows.flatMap(({ permission, impliedBy = permission, resource, action }) =>
      Object.entries(conditions)
        .filter(([column]) =>
          [permission, impliedBy].some((row) => cellAllows(model, matrix, row, column)),
        )
        .map(([, condition]) => ({
          action,
          subject: resource,
          conditions: { tenantId, ...condition },
        })),
    ),
  );
}

/** Each side starts from a row, with its person's rules already built. */
async function measureDecisions(plan) {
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
  const principal = new Principal(model, matrix, person);
  const ability = abilityOf(person);
  const sides = [
    () =>
      questions.map(({ permission, resource, object }) =>
        principal.allows(permission, factsOf(model, resource, object)),
      ),
    () => questions.map(({ action, object }) => ability.can(action, object)),
  ];
  const plain = await compare(sides, plan);
  return { ...plain, withConditions: await compare(conditionalSides(), plan) };
}

async function compare(sides, { rounds, decisionRoundMs }) {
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
