import { isIP } from 'node:net';
import { z } from 'zod';
import { ADDRESS_FORMS, parseDatabaseUrl } from './db';
import { SECRET_SETTINGS, secretSetting, SettingError } from './secret-files';

/** `read` gives null for text that will not do. */
function setting<Value>(expected: string, read: (text: string) => Value | null) {
  return z.string().transform((text, context) => {
    const value = read(text);
    if (value !== null) return value;
    context.addIssue({ code: 'custom', message: expected });
    return z.NEVER;
  });
}

function whole(fallback: number, min = 1, max = 2_000_000_000) {
  return setting(`a whole number from ${min} to ${max}`, (text) =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : null,
  ).default(fallback);
}

const YES = /^(true|yes|on|1)$/i;
const NO = /^(false|no|off|0)$/i;
const flag = setting('true or false', (text) => YES.test(text) || (NO.test(text) ? false : null));

function urlOf(text: string, protocols: RegExp): URL | null {
  const url = URL.canParse(text) ? new URL(text) : null;
  return url?.hostname && protocols.test(url.protocol) ? url : null;
}

function originsOf(text: string): string[] | null {
  const urls = text.split(/[\s,]+/).flatMap((entry) => (entry ? urlOf(entry, /^https?:$/) : []));
  const origins = urls.flatMap((url) =>
    url?.pathname === '/' && !url.host.includes('*') ? url.origin : [],
  );
  return origins.length === urls.length ? origins : null;
}

function proxyHopsOf(text: string): number | null {
  if (/^\d$/.test(text)) return Number(text);
  if (YES.test(text)) return 1;
  return NO.test(text) ? 0 : null;
}

const KEY_FORM = '32 random bytes in base64, as "openssl rand -base64 32" prints them';
const keyOf = (text: string) => (/^[\w+/-]{43}=?$/.test(text) ? Buffer.from(text, 'base64') : null);

function keysOf(text: string): Buffer[] | null {
  const keys = text.split(/[\s,]+/).flatMap((entry) => (entry ? [keyOf(entry)] : []));
  return keys.every((key) => key !== null) ? keys : null;
}

const MEBIBYTE = 1024 * 1024;
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

/** Named as their variables, so that an error can say what to change. See docs/settings.md. */
const SETTINGS = z.object({
  DATABASE_URL: setting(ADDRESS_FORMS, parseDatabaseUrl).prefault('sqlite:data/permatrix.sqlite'),
  DATABASE_CA_FILE: z.string().optional(),
  DATABASE_POOL_SIZE: whole(10, 1, 1000),
  DATABASE_TIMEOUT_MS: whole(5000, 100),
  HOST: setting('an IP address or host name, without a port', (text) =>
    isIP(text) || /^[\w.-]+$/.test(text) ? text : null,
  ).default('127.0.0.1'),
  PORT: whole(4000, 0, 65_535),
  KEEP_ALIVE_SECONDS: whole(72, 1, 86_400),
  METRICS_PORT: whole(0, 0, 65_535).unwrap().optional(),
  PUBLIC_URL: setting('a URL such as https://permatrix.example.com', (text) => {
    const url = urlOf(text, /^https?:$/);
    return url && `${url.origin}${url.pathname}`.replace(/\/+$/, '');
  }).optional(),
  TRUST_PROXY: setting('the number of proxies in front of the server', proxyHopsOf).default(0),
  AUDIT_CLIENT_ADDRESS: flag.default(true),
  CORS_ORIGINS: setting(
    'origins such as https://app.example.com, with commas between',
    originsOf,
  ).default([]),
  INTROSPECTION_NEEDS_TOKEN: flag.default(false),
  LOG_LEVEL: setting(`one of ${LOG_LEVELS.join(', ')}`, (text) =>
    LOG_LEVELS.includes(text.toLowerCase()) ? text.toLowerCase() : null,
  ).default('info'),
  MATRIX_FILE: z.string().optional(),
  SSO_TIMEOUT_SECONDS: whole(5, 1, 60),
  SECRET_KEY: setting(KEY_FORM, keyOf).optional(),
  SECRET_KEY_FALLBACKS: setting(`keys of ${KEY_FORM}, with commas between`, keysOf).default([]),

  SMTP_URL: setting('a URL such as smtps://user:password@mail.example.com', (text) =>
    urlOf(text, /^smtps?:$/) ? text : null,
  ).optional(),
  SMTP_POOL_SIZE: whole(2, 1, 100),
  MAIL_DIR: z.string().default('data/mail'),
  MAIL_FROM: setting('an address such as Permatrix <permatrix@example.com>', (text) =>
    /^[^\r\n]+@[^\r\n]+$/.test(text) ? text : null,
  ).default('Permatrix <permatrix@localhost>'),
  WEBHOOK_ALLOW_PRIVATE: flag.default(false),
  DELIVERY_TIMEOUT_MS: whole(20_000, 100, 600_000),
  DELIVERY_ATTEMPTS: whole(8, 1, 100),

  SESSION_HOURS: whole(12, 1, 100_000),
  EXECUTION_TIMEOUT_MINUTES: whole(360),
  RETENTION_DAYS: whole(90, 1, 100_000),
  USAGE_DAYS: whole(400, 0, 100_000),
  REVIEW_EVERY_DAYS: whole(90, 0, 100_000),

  MAX_BODY_BYTES: whole(1_048_576),
  MAX_TOKENS: whole(5000),
  MAX_DEPTH: whole(12),
  MAX_ALIASES: whole(100, 0),
  MAX_REPEATS: whole(100),
  MAX_MUTATIONS: whole(25),
  MAX_PAGE_SIZE: whole(100, 25, 10_000),
  MAX_OBJECTS: whole(50_000),
  MAX_RESPONSE_BYTES: whole(32 * MEBIBYTE, 1000, 256 * MEBIBYTE),
  MAX_READ_BYTES: whole(64 * MEBIBYTE),
  MAX_STATEMENTS: whole(2000),
  MAX_ERRORS: whole(1000),
  MAX_REQUEST_MS: whole(30_000),
  MAX_STREAMS: whole(50),
  MAX_WAITING_WRITES: whole(100),
  MAX_WAITING_HASHES: whole(100),
  MAX_FAILED_SIGN_INS_CLIENT: whole(100),
  MAX_FAILED_SIGN_INS: whole(10),
  MAX_FAILED_SIGN_INS_TOTAL: whole(100),
  MAX_WRONG_CODES: whole(10),
  MAX_BAD_LINKS: whole(100),
  MAX_ACCESS_REQUESTS: whole(10),
  MAX_RESETS: whole(5),
  MAX_RESETS_CLIENT: whole(100),
  MAX_INVITATIONS: whole(200),
  MAX_GATEKEEPER_CALLS: whole(60),
  MAX_NAME_LENGTH: whole(200, 1, 1000),
  MAX_DESCRIPTION_LENGTH: whole(10_000, 1, 100_000),
  MIN_PASSWORD_LENGTH: whole(12, 8, 64),
  MAX_PASSWORD_LENGTH: whole(256, 64, 4096),
});

export type Settings = z.output<typeof SETTINGS>;
export type LimitName = Extract<keyof Settings, `MAX_${string}`>;
export const SETTING_NAMES = Object.keys(SETTINGS.shape);

/** An empty variable counts as unset. An error never repeats the value, which may be secret. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const textOf = (name: string) => {
    const secret = SECRET_SETTINGS.find((each) => each === name);
    return (secret ? secretSetting(env, secret) : env[name])?.trim();
  };
  const given = SETTING_NAMES.map((name) => [name, textOf(name)]).filter(([, text]) => text);
  const result = SETTINGS.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const problems = result.error.issues.map(
    ({ path, message }) => `${String(path[0])} must be ${message}.`,
  );
  throw new SettingError(problems.join(' '));
}
