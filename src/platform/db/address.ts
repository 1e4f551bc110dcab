export interface MysqlAddress {
  dialect: 'mysql';
  host: string;
  port: number;
  username: string;
  password: string;
  database: string;
  /** `verified` checks the certificate and the host, `trusted` the certificate, `encrypted` neither. */
  tls: 'off' | 'encrypted' | 'trusted' | 'verified' | 'unstated';
  /** In place of the host and port. */
  socket?: string;
}

export type DatabaseAddress = { dialect: 'sqlite'; file: string } | MysqlAddress;

export const ADDRESS_FORMS =
  'sqlite:FILE or mysql://user:password@host:3306/name, with ?ssl=true for TLS, an ssl-mode, or ?socket=PATH';

// The URLs that hosted services hand out, without their letter case, hyphens and underscores.
const TLS_SPELLINGS: [RegExp, MysqlAddress['tls']][] = [
  [
    /^(ssl|tls|usessl)=(true|1)$|^ssl=\{"rejectunauthorized":true\}$|^sslaccept=strict$/,
    'verified',
  ],
  [/^sslmode=verify(identity|full)$/, 'verified'],
  [/^sslmode=verifyca$/, 'trusted'],
  [/^sslmode=(required?|prefer(red)?)$/, 'encrypted'],
  [/^(ssl|tls|usessl)=(false|0)$|^sslmode=disabled?$/, 'off'],
];

/** Null for anything else, `:memory:` included: readers and the writer must share a file. */
export function parseDatabaseUrl(text: string): DatabaseAddress | null {
  const file = /^sqlite:(?:\/\/)?(.+)$/i.exec(text)?.[1];
  if (file !== undefined) return /^:?memory:/.test(file) ? null : { dialect: 'sqlite', file };
  try {
    const url = new URL(text);
    const database = decodeURIComponent(url.pathname.slice(1));
    if (!['mysql:', 'mariadb:'].includes(url.protocol) || !url.hostname || !database) return null;
    const socket =
      url.searchParams.get('socket') ?? url.searchParams.get('socketPath') ?? undefined;
    const [tls = 'unstated', ...others] = [...url.searchParams]
      .filter(([name]) => name !== 'socket' && name !== 'socketPath')
      .map(([name, value]) => `${name}=${value}`.toLowerCase().replace(/[-_ ]/g, ''))
      .map((option) => TLS_SPELLINGS.find(([pattern]) => pattern.test(option))?.[1] ?? null);
    if (tls === null || others.some((other) => other !== tls) || socket === '') return null;
    return {
      dialect: 'mysql',
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port || 3306),
      username: decodeURIComponent(url.username),
      password: decodeURIComponent(url.password),
      database,
      tls,
      socket,
    };
  } catch {
    return null;
  }
}

/** Without the password. */
export function describeAddress(address: DatabaseAddress): string {
  if (address.dialect === 'sqlite') return address.file;
  return `${address.socket ?? `${address.host}:${address.port}`}/${address.database}`;
}
