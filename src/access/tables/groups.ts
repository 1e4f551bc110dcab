import {
  defineTable,
  EMAIL,
  LINE,
  oneOf,
  optional,
  rights,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';
import type { RoleKind } from '../role-permissions';
import { users } from './people';
import { roles } from './roles';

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

const ROLE_PLACE = {
  role: oneOf<RoleKind>(),
  /** Null for a role of the tenant. */
  workspaceId: optional(WORD),
  /** Set for one of the tenant's own roles. */
  roleId: optional(WORD),
};

export const groupMappings = defineTable({
  name: 'group_mappings',
  node: { type: 'GroupMapping', idPrefix: 'map' },
  columns: rights({
    ...{ tenantId: WORD, id: WORD, groupId: WORD, ...ROLE_PLACE },
    ...{ makerId: WORD, createdAt: TIME },
  }),
  listedBy: ['tenantId'],
  indexes: [
    ['tenantId', 'groupId'],
    ['tenantId', 'roleId'],
  ],
  references: { groupId: { table: directoryGroups }, roleId: { table: roles } },
});
export type MappingRow = RowOf<typeof groupMappings>;

/** A row for each role that a user has from one group or more. */
export const groupRoles = defineTable({
  name: 'group_roles',
  columns: rights({
    ...{ tenantId: WORD, userId: WORD, ...ROLE_PLACE },
    /** Until when they also have it by hand: null for good, and 0 or any past time for not at all. */
    byHandUntil: optional(TIME),
  }),
  indexes: [['tenantId', 'userId']],
  references: { userId: { table: users } },
});
export type GroupRoleRow = RowOf<typeof groupRoles>;
