import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import {
  allOf,
  anyOf,
  identifier,
  sql,
  Store,
  type Database,
  type Sql,
  type StoredSecret,
  type Table,
} from './db';
import { SettingError } from './secret-files';
import type { Settings } from './settings';

// An encrypted secret is MARK, its key's fingerprint, a $, and then nonce, tag and text in base64url.
const MARK = '$aes-256-gcm$';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

type Keys = Pick<Settings, 'SECRET_KEY' | 'SECRET_KEY_FALLBACKS'>;

/** What names a row: its id, or else its user, or else its tenant alone. */
export interface SecretsRow {
  tenantId: string;
  id?: string;
  userId?: string;
}

const bindingOf = (table: Table, { tenantId, id, userId }: SecretsRow) =>
  Buffer.from(JSON.stringify([table.name, tenantId, id ?? userId ?? '']));

const prefixOf = (key: Buffer) =>
  `${MARK}${createHmac('sha256', key).update('fingerprint').digest('hex').slice(0, 16)}$`;

const keysIn = ({ SECRET_KEY, SECRET_KEY_FALLBACKS }: Keys) =>
  SECRET_KEY ? [SECRET_KEY, ...SECRET_KEY_FALLBACKS] : SECRET_KEY_FALLBACKS;

/** Encrypts it for this row alone. Without a SECRET_KEY it stays as it is. */
export function sealSecret(
  { SECRET_KEY: key }: Keys,
  table: Table,
  row: SecretsRow,
  text: string,
): StoredSecret {
  if (!key) {
    if (text.startsWith(MARK)) throw new Error(`A secret cannot start with ${MARK}.`);
    return text as StoredSecret;
  }
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(bindingOf(table, row));
  const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
  const sealed = Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64url');
  return (prefixOf(key) + sealed) as StoredSecret;
}

export class UnreadableSecret extends Error {
  constructor(table: Table, { tenantId, id, userId }: SecretsRow, why: string) {
    super(`The secret of ${id ?? userId ?? tenantId} in the table ${table.name} ${why}.`);
  }
}

export function openSecret(
  keys: Keys,
  table: Table,
  row: SecretsRow,
  stored: StoredSecret,
): string {
  if (!stored.startsWith(MARK)) return stored;
  const key = keysIn(keys).find((each) => stored.startsWith(prefixOf(each)));
  if (!key) throw new UnreadableSecret(table, row, 'needs a key that this process lacks');
  const bytes = Buffer.from(stored.slice(prefixOf(key).length), 'base64url');
  try {
    const nonce = bytes.subarray(0, NONCE_BYTES);
    const decipher = createDecipheriv('aes-256-gcm', key, nonce, { authTagLength: TAG_BYTES })
      .setAAD(bindingOf(table, row))
      .setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    const body = bytes.subarray(NONCE_BYTES + TAG_BYTES);
    return Buffer.concat([decipher.update(body), decipher.final()]).toString('utf8');
  } catch {
    throw new UnreadableSecret(table, row, 'was altered, or copied from another row');
  }
}

export const secretColumnsOf = ({ columns }: Table) =>
  Object.keys(columns).filter((name) => columns[name]?.isSecret);

const startsWith = (column: string, prefix: string) =>
  sql`${identifier(column)} LIKE ${`${prefix}%`}`;

/** The rows with a secret that is plain, or encrypted with another key. A null is neither. */
export const notUnderKey = (table: Table, key: Buffer): Sql =>
  anyOf(secretColumnsOf(table).map((column) => sql`NOT (${startsWith(column, prefixOf(key))})`));

function underUnknownKey(table: Table, keys: Keys): Sql {
  return anyOf(
    secretColumnsOf(table).map((column) =>
      allOf([
        startsWith(column, MARK),
        ...keysIn(keys).map((key) => sql`NOT (${startsWith(column, prefixOf(key))})`),
      ]),
    ),
  );
}

/** Throws if the database holds a secret that these keys do not open. Else gives what to warn of. */
export async function checkSecretKeys(
  keys: Keys,
  database: Database,
  tables: readonly Table[],
): Promise<string | null> {
  const everywhere = Store.acrossTenants(database.reader);
  const count = async (where: (table: Table) => Sql) => {
    let total = 0;
    for (const table of tables.filter((each) => secretColumnsOf(each).length > 0))
      total += await everywhere.count(table, where(table));
    return total;
  };
  if ((await count((table) => underUnknownKey(table, keys))) > 0) {
    throw new SettingError(
      keysIn(keys).length === 0
        ? 'The database holds encrypted secrets, and SECRET_KEY is not set. Set it to their key.'
        : 'The database holds secrets that were encrypted with another key than SECRET_KEY. Set it to that key, or add that key to SECRET_KEY_FALLBACKS.',
    );
  }
  const { SECRET_KEY: key } = keys;
  if (!key)
    return 'SECRET_KEY is not set, so webhook secrets, sign-on client secrets and second factors are stored as plain text.';
  return (await count((table) => notUnderKey(table, key))) > 0
    ? 'Some secrets are not encrypted with SECRET_KEY yet. Run "permatrix secrets rotate".'
    : null;
}
