import { users } from '../../access';
import {
  defineTable,
  EMAIL,
  FLAG,
  LINE,
  oneOf,
  optional,
  TEXT,
  WORD,
  type NewRow,
  type RowOf,
} from '../../platform/db';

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
    /** Null while the directory is shown a `displayName` that it did not send. */
    displayNameIs: optional(oneOf<'SENT' | 'REMOVED'>()),
    /** Set if the address came from the `userName`, and so follows it. */
    followsUserName: optional(FLAG),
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
export type Entry = Omit<NewRow<RowOf<typeof directoryEntries>>, 'userId'>;

/** A user's addresses as the directory sent them, in their order. */
export const directoryEmails = defineTable({
  name: 'directory_emails',
  columns: {
    tenantId: WORD,
    userId: WORD,
    /** The form in which addresses are compared. */
    address: EMAIL,
    emailJson: TEXT,
  },
  indexes: [
    ['tenantId', 'userId'],
    ['tenantId', 'address'],
  ],
  references: { userId: { table: users } },
});
