import {
  defineTable,
  EMAIL,
  LINE,
  optional,
  rights,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';
import { users } from './people';

/** A group of the tenant's directory. It gives nothing until it is mapped. */
export const directoryGroups = defineTable({
  name: 'directory_groups',
  node: { type: 'DirectoryGroup', idPrefix: 'grp' },
  columns: {
    tenantId: WORD,
    id: WORD,
    name: LINE,
    /** Of the name without its case. */
    nameHash: WORD,
    externalId: optional(EMAIL),
    createdAt: TIME,
    updatedAt: TIME,
  },
  searched: ['name'],
  listedBy: ['tenantId'],
  unique: [['tenantId', 'nameHash']],
  indexes: [['tenantId', 'externalId']],
});
export type GroupRow = RowOf<typeof directoryGroups>;

export const groupMembers = defineTable({
  name: 'group_members',
  columns: rights({ tenantId: WORD, groupId: WORD, userId: WORD }),
  listedBy: ['groupId'],
  unique: [['tenantId', 'userId', 'groupId']],
  references: { groupId: { table: directoryGroups }, userId: { table: users } },
});
