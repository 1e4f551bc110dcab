import fc from 'fast-check';
import { runs } from '../../support/random';
import { forbidden, lowerFirst, refusal } from './calls';
import { modelOf } from './model';
import { anyMatrix, anyTenant, seeded, seedRandomTenant } from './random-tenant';

export const listName = (type) => `${lowerFirst(type)}s`;
const isActive = ({ status }) => status === 'ACTIVE';

/** Runs the check for each admitted person of random tenants, under two random matrices each. */
export async function forAnyCaller(app, seed, deepRuns, check) {
  const tenants = runs(Math.ceil(deepRuns / 2), deepRuns);
  let callers = 0;
  await fc.assert(
    fc.asyncProperty(anyTenant, fc.tuple(anyMatrix, anyMatrix), async (shape, matrices) => {
      const world = await seedRandomTenant(app, shape);
      for (const matrix of matrices) {
        app.services.matrix = matrix;
        const { admits, allows } = modelOf(matrix, world.tenant);
        for (const person of world.User) {
          if (admits(person)) {
            callers += 1;
            await check(person, world, (...question) => allows(person, ...question));
          } else {
            expect(await refusal(person, 'cases')).toMatchObject(
              isActive(person) ? forbidden('TENANT_ACCESS') : { code: 'UNAUTHENTICATED' },
            );
          }
        }
      }
    }),
    seeded(seed, tenants),
  );
  expect(callers).toBeGreaterThan(tenants * 4);
}

export function visible(world, can, type) {
  if (type === 'Execution')
    return world.Execution.filter(({ pipeline }) => can('Pipeline.read', pipeline)).reverse();
  return world[type].filter(
    (row) => can(`${type}.list`, row) && (type !== 'User' || isActive(row)),
  );
}
