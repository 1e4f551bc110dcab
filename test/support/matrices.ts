import { storeVersion } from '../../src/access';
import { BIT } from './our-model';

export const CHANGE_MATRIX = `mutation ($changes: [CellChange!]!, $digest: String!, $reason: String!) {
  changeMatrix(changes: $changes, expectedDigest: $digest, reason: $reason) { digest }
}`;

/** `{ CASE_EDIT: { OWNER: false } }` as the API takes it. */
export const changesOf = (cells) =>
  Object.entries(cells).flatMap(([permission, columns]) =>
    Object.entries(columns).map(([column, allowed]) => ({ permission, column, allowed })),
  );

export const digestFor = async (person) =>
  (await person.get('{ permissionMatrix { digest } }')).digest;

/** The variables of `CHANGE_MATRIX`, with the digest that is in force. */
export const changeOf = async (person, cells) => ({
  changes: changesOf(cells),
  digest: await digestFor(person),
  reason: 'Sample',
});

export const changeCells = async (person, cells) =>
  person.get(CHANGE_MATRIX, await changeOf(person, cells));

/** As the operator would: the server's matrix, with these rows allowed to exactly the columns given. */
export function giveMatrix(app, tenant, rows) {
  const matrix = { ...app.services.matrix };
  for (const [permission, columns] of Object.entries(rows))
    matrix[permission] = columns.reduce((cells, column) => cells | BIT[column], 0);
  return app.transact(tenant.id, (tx) => {
    tx.transaction.action = 'applyMatrix';
    return storeVersion(tx, matrix, { reason: 'Sample' });
  });
}
