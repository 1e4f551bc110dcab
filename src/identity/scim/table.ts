import { users } from '../../access';
import { defineTable, EMAIL, FLAG, LINE, optional, WORD, type RowOf } from '../../platform/db';

/** What the directory says of a user, beyond their name and address. One that it never wrote has no row. */
export const directoryEntries = defineTable({
  name: 'directory_entries',
  columns: {
    tenantId: WORD,
    userId: WORD,
    /** Null while it is the user's address. */
    userName: optional(EMAIL),
    /** Of the `userName` without its case. */
    userNameHash: optional(WORD),
    externalId: optional(EMAIL),
    givenName: optional(LINE),
    familyName: optional(LINE),
    formattedName: optional(LINE),
    /** Whether the user's latest disabling was the directory's, which may then restore them. */
    isDeleted: FLAG,
  },
  unique: [
    ['tenantId', 'userId'],
    ['tenantId', 'userNameHash'],
  ],
  indexes: [['tenantId', 'externalId']],
  references: { userId: { table: users } },
});
export type DirectoryEntry = RowOf<typeof directoryEntries>;
