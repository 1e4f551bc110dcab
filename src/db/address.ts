export interface MysqlAddress {
  dialect: 'mysql';
  host: string;
  port: number;
  username: string;
  password: string;
  database: string;
  tls: boolean;
}

export type DatabaseAddress = { dialect: 'sqlite'; file: string } | MysqlAddress;

export const ADDRESS_FORMS =
  'sqlite:FILE or mysql://user:password@host:3306/name, with ?ssl=true for TLS';

/** Null for anything else, `:memory:` included: readers and the writer must share a file. */
export function parseDatabaseUrl(text: string): DatabaseAddress | null {
  const file = /^sqlite:(?:\/\/)?(.+)$/i.exec(text)?.[1];
  if (file !== undefined) return /^:?memory:/.test(file) ? null : { dialect: 'sqlite', file };
  try {
    const url = new URL(text);
    const database = decodeURIComponent(url.pathname.slice(1));
    if (!['mysql:', 'mariadb:'].includes(url.protocol) || !url.hostname || !database) return null;
    if (!['', '?ssl=true', '?ssl=false'].includes(url.search)) return null;
    return {
      dialect: 'mysql',
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port || 3306),
      username: decodeURIComponent(url.username),
      password: decodeURIComponent(url.password),
      database,
      tls: url.search === '?ssl=true',
    };
  } catch {
    return null;
  }
}

/** Without the password. */
export function describeAddress(address: DatabaseAddress): string {
  if (address.dialect === 'sqlite') return address.file;
  return `${address.host}:${address.port}/${address.database}`;
}
