import {
  Context,
  inTenant,
  internalRequest,
  tenants,
  type Matrix,
  type Services,
  type TenantRow,
} from '../access';
import { BadInput, normalizeSlug } from '../platform';
import { sql, Store, TRUE } from '../platform/db';
import { summaryOf } from './effects';

/** What a command has in place of `process`, so that it can also run inside another program. */
export interface Terminal {
  env: NodeJS.ProcessEnv;
  stdin: NodeJS.ReadableStream;
  stdout: NodeJS.WritableStream & { isTTY?: boolean };
  stderr: NodeJS.WritableStream;
  /** Settles when the operator asks the command to stop. */
  untilStopped(): Promise<unknown>;
}

export interface Cli extends Terminal, Pick<Services, 'catalog' | 'matrixFindingsOf'> {
  exitCode: number;
  /** Whether the command was given `--dry-run`. */
  isDryRun: boolean;
  /** What the operator is told when the command throws. */
  describeError: (error: Error) => string;
  /** Each writes a line: to stdout, and to stderr. */
  print(line: string): void;
  warn(line: string): void;
  bindingsOf(matrix: Matrix): Services['bindings'];
  /** `migrated` is for commands that must neither make a database nor change its shape. */
  withServices<Result>(
    database: 'as it is' | 'migrate' | 'migrated',
    work: (services: Services) => Promise<Result>,
  ): Promise<Result>;
}

export const withTenant = <Result>(
  cli: Cli,
  slug: string,
  work: (services: Services, tenant: TenantRow) => Promise<Result>,
) =>
  cli.withServices('migrated', async (services) =>
    work(services, await tenantBySlug(services, slug)),
  );

export const operatorContext = (services: Services) => new Context(services, internalRequest());

export const readingTenant = (services: Services, tenantId: string) =>
  Context.reading(operatorContext(services), tenantId);

export const allTenants = ({ database }: Services) =>
  Store.acrossTenants(database.reader).select(tenants, TRUE, { orderBy: sql`seq` });

export async function tenantBySlug({ database }: Services, slug: string): Promise<TenantRow> {
  const everywhere = Store.acrossTenants(database.reader);
  const tenant = await everywhere.first(tenants, { slug: normalizeSlug(slug) });
  if (!tenant) throw new Error(`There is no tenant "${slug}". "permatrix tenant list" shows them.`);
  return tenant;
}

/** For each command that calls `asOperator`. */
export const DRY_RUN = [
  '--dry-run',
  'only show what it would do to rights, and what would stop',
] as const;

/** Ends a command that has shown its effects. It is no error. */
export class DryRunShown extends Error {}

/** The transaction of a command that changes rights. In a dry run, nothing after it runs. */
export async function asOperator<Result>(
  cli: Cli,
  services: Services,
  tenantId: string,
  action: string,
  work: (tx: Context) => Promise<Result>,
): Promise<Result> {
  const { isDryRun } = cli;
  const request = { ...internalRequest(), isOperators: true, effects: isDryRun ? [] : undefined };
  const result = await inTenant(
    { services, request },
    tenantId,
    { action, lock: 'exclusive', isDryRun },
    work,
  ).catch(nameTheOption);
  if (!request.effects) return result;
  for (const { message } of summaryOf(request.effects)) cli.print(message);
  cli.print('It would succeed. This was a dry run, so nothing was changed.');
  throw new DryRunShown();
}

/** Bad input names its field as the API does: `adminEmail` for `--admin-email`. */
export function nameTheOption(error: unknown): never {
  if (!(error instanceof BadInput)) throw error;
  throw new Error(`--${error.field.replace(/[A-Z]/g, '-$&').toLowerCase()} ${error.problem}`);
}
