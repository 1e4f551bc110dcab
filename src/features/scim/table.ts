import { defineTable, EMAIL, FLAG, LINE, oneOf, optional, users, WORD, type RowOf } from '../../db';

/** Apart from the users' credentials, so that neither kind can be taken for the other. */
export const scimTokens = defineTable({
  name: 'scim_tokens',
  columns: { tenantId: WORD, hash: WORD },
  unique: [['hash']],
  listedBy: ['tenantId'],
});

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

/** A row for each user whom the directory calls inactive. Such a user is always SUSPENDED. */
export const directorySuspensions = defineTable({
  name: 'directory_suspensions',
  columns: {
    tenantId: WORD,
    userId: WORD,
    /** What they would be but for the directory. SUSPENDED means that a person suspended them too. */
    statusWithout: oneOf<'INVITED' | 'ACTIVE' | 'SUSPENDED'>(),
  },
  unique: [['tenantId', 'userId']],
  references: { userId: { table: users } },
});
