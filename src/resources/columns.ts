import { OWNED_COLUMNS, SORTED, users, workspaces } from '../access';
import { LONG_TEXT, optional, WORD } from '../platform/db';

export const KEYED_COLUMNS = { ...OWNED_COLUMNS, key: WORD, description: optional(LONG_TEXT) };
export const KEYED = { searched: ['name', 'key'], unique: [['tenantId', 'key']] };
export const IN_WORKSPACE_COLUMNS = { ...KEYED_COLUMNS, workspaceId: WORD };
export const IN_WORKSPACE = {
  ...KEYED,
  listedBy: ['tenantId', 'ownerId', 'workspaceId'],
  references: { ownerId: { table: users }, workspaceId: { table: workspaces } },
};
export const SORTED_IN_WORKSPACE = { ...SORTED, within: 'workspaceId' };
