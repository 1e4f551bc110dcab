import { call } from '../access/support/calls';

/** An own role of the tenant that allows exactly these rows. */
export const addRole = (admin, key, permissions) =>
  call(
    admin,
    'createRole',
    { input: { key, name: key, scope: 'TENANT', permissions }, reason: 'Sample' },
    'id',
  );
