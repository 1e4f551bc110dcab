import {
  followsServer,
  matrixInForce,
  type Context,
  type Matrix,
  type MatrixFinding,
  type Model,
} from '../../access';
import { rolesOnlyIn, withRolesOf } from '../../engine';
import { allTenants, readingTenant, type Cli } from '../../resources';
import { impactOn, type People } from './impact';

type Named = ReturnType<typeof named>;
const named = ({ count, users }: People) => ({ count, names: users.map(({ name }) => name) });

export async function namedImpact(context: Context, before: Matrix, after: Matrix) {
  const rows = await impactOn(context, before, after, () => true);
  return rows.map(({ permission, label, gain, lose }) => ({
    permission,
    label,
    gain: named(gain),
    lose: named(lose),
  }));
}

export interface TenantImpact {
  tenant: string;
  rows: Awaited<ReturnType<typeof namedImpact>>;
  /** Set where a change of the server's matrix would not reach the tenant. */
  hasOwnMatrix?: true;
}

export function readImpact(cli: Cli, before: Matrix, after: Matrix): Promise<TenantImpact[]> {
  return cli.withServices('migrated', async (services) => {
    const impacts: TenantImpact[] = [];
    for (const { id, slug } of await allTenants(services)) {
      const context = await readingTenant(services, id);
      const { model } = services.catalog;
      const former = withRolesOf(model, before, await matrixInForce(context));
      impacts.push({
        tenant: slug,
        rows: await namedImpact(context, former, withRolesOf(model, after, former)),
        ...(!(await followsServer(context)) && { hasOwnMatrix: true }),
      });
    }
    return impacts;
  });
}

export function formatImpact(impacts: TenantImpact[]): string {
  const lines = impacts.flatMap(({ tenant, rows, hasOwnMatrix }) => [
    '',
    `Tenant ${tenant}${rows.length === 0 ? ': nobody gains or loses anything.' : ''}`,
    ...rows.flatMap(({ label, gain, lose }) => [
      ...told(label, 'gained', gain),
      ...told(label, 'lost', lose),
    ]),
    ...(hasOwnMatrix ? ['  It has its own matrix, so a new MATRIX_FILE would not reach it.'] : []),
  ]);
  return [...(impacts.length === 0 ? ['', 'The database has no tenants.'] : lines), ''].join('\n');
}

function told(label: string, change: string, { count, names }: Named): string[] {
  const more = count > names.length ? ` and ${count - names.length} more` : '';
  return count === 0 ? [] : [`  ${label}: ${change} by ${count} (${names.join(', ')}${more})`];
}

/** A line for each own role that only one of two matrices has. */
export const roleNotes = (model: Model, before: Matrix, after: Matrix) => [
  ...rolesOnlyIn(model, after, before).map((role) => `The role ${role} is new.`),
  ...rolesOnlyIn(model, before, after).map(
    (role) => `The role ${role} is left out, so applying this would keep it as it is.`,
  ),
];

/** A Markdown list, which also reads well as plain text. */
export function formatFindings(findings: readonly MatrixFinding[]): string {
  return findings
    .flatMap(({ message, ways }) => [`- ${message}\n`, ...ways.map((way) => `  - ${way}\n`)])
    .join('');
}

/** As in Node itself, `FORCE_COLOR` wins over `NO_COLOR`. */
export function wantsColour(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv): boolean {
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
}
