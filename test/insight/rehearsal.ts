import { attempt, claimedRun } from '../access/support/operations';
import { subjectsOf } from '../access/support/random-tenant';

const REFUSALS = ['FORBIDDEN', 'UNAUTHENTICATED', 'NOT_LISTED'];

class Rollback extends Error {}

/** Answers as usual but commits nothing, so that everyone can try everything on one tenant. */
function rollBackAll({ services: { database } }) {
  const transaction = database.transaction.bind(database);
  return jest.spyOn(database, 'transaction').mockImplementation(async (work) => {
    let result;
    await transaction(async (executor) => {
      result = await work(executor);
      throw new Rollback();
    }).catch((error) => {
      if (!(error instanceof Rollback)) throw error;
    });
    return result;
  });
}

/** For each person and each subject of the row, the server's refusal, or undefined. */
export async function refusalsOf(app, matrix, world, row) {
  const subjects = subjectsOf(world, row);
  // To all but its claimer, finishing it is a conflict.
  for (const subject of row.action === 'run' ? subjects : [])
    subject.run = await claimedRun(app, world.User[0], subject.object);
  const spy = rollBackAll(app);
  try {
    const refusals = [];
    for (const person of world.User) {
      const errors = await attempt(app, matrix, person, row, subjects);
      // A conflict comes after the check, so it counts as allowed.
      refusals.push(errors.map((error) => (error?.code === 'CONFLICT' ? undefined : error)));
    }
    const unexpected = refusals.flat().filter((error) => error && !REFUSALS.includes(error.code));
    expect(unexpected).toEqual([]);
    return refusals;
  } finally {
    spy.mockRestore();
    app.services.matrix = matrix;
  }
}
