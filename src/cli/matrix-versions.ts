import { userInfo } from 'node:os';
import { createInterface } from 'node:readline';
import {
  inTenant,
  latestVersion,
  matrixFromJson,
  matrixInForce,
  matrixVersions,
  storeVersion,
  users,
  type Context,
  type Matrix,
  type MatrixVersionRow,
  type Services,
  type TenantRow,
} from '../access';
import { counted, diffMatrices, digestOf, formatDiff } from '../engine';
import { cellsChangedBy, cleanReason } from '../features/matrix-changes/cells';
import { matrixFindingsOf } from '../findings';
import { formatFindings } from '../findings/wording';
import { formatInstant } from '../platform';
import { sql, TRUE } from '../platform/db';
import { wholeText } from '../resources';
import { formatImpact, namedImpact } from './impact';
import { operatorContext, readingTenant } from './services';

/** The tenant's own matrix, or null for the server's. */
export type Wanted = (
  context: Context,
  tenant: TenantRow,
) => Matrix | null | Promise<Matrix | null>;

export interface Change {
  action: 'applyMatrix' | 'revertMatrix' | 'resetMatrix';
  wanted: Wanted;
  reason: string;
  yes?: boolean;
}

/** Shows the change to each tenant, asks, and applies it. Gives whether none was declined. */
export async function changeMatrices(
  services: Services,
  tenants: TenantRow[],
  change: Change,
): Promise<boolean> {
  const reason = cleanReason(operatorContext(services), change.reason);
  const input = change.yes ? null : createInterface({ input: process.stdin });
  const answers = input?.[Symbol.asyncIterator]();
  const agrees = async ({ slug }: TenantRow) => {
    if (!answers) return true;
    process.stdout.write(`Apply this to ${slug}? [y/N] `);
    const answer = await answers.next();
    return answer.done !== true && /^\s*y(es)?\s*$/i.test(answer.value);
  };
  try {
    let areAllDone = true;
    for (const tenant of tenants) {
      if (!(await changeOne(services, tenant, { ...change, reason }, agrees))) areAllDone = false;
    }
    return areAllDone;
  } finally {
    input?.close();
  }
}

async function changeOne(
  services: Services,
  tenant: TenantRow,
  { action, wanted, reason }: Change,
  agrees: (tenant: TenantRow) => Promise<boolean>,
): Promise<boolean> {
  const { model } = services.catalog;
  const context = await readingTenant(services, tenant.id);
  const latest = await latestVersion(context);
  const [before, own] = [await matrixInForce(context), await wanted(context, tenant)];
  const after = own ?? services.matrix;
  const followsServer = latest?.followsServer !== 0;
  if (
    own === null
      ? followsServer
      : !followsServer && digestOf(model, own) === digestOf(model, before)
  ) {
    console.log(
      `${tenant.slug} already ${own ? 'has this matrix' : "follows the server's matrix"}.`,
    );
    return true;
  }

  const warnings = matrixFindingsOf(after);
  process.stdout.write(
    formatDiff(diffMatrices(model, before, after, services.bindings.fields)) +
      `\nThe new matrix has ${counted(warnings.length, 'warning')}.\n${formatFindings(warnings)}` +
      formatImpact([{ tenant: tenant.slug, rows: await namedImpact(context, before, after) }]) +
      '\n',
  );
  if (!(await agrees(tenant))) {
    console.log(`\nNothing was changed for ${tenant.slug}. To apply it, answer "y" or add --yes.`);
    return false;
  }

  const { number } = await inTenant(
    context,
    tenant.id,
    { action, lock: 'exclusive' },
    async (tx) => {
      if ((await latestVersion(tx))?.id !== latest?.id)
        throw new Error(
          `The matrix of ${tenant.slug} has changed meanwhile, so this was not applied. Run the command again.`,
        );
      return storeVersion(tx, own, { reason, operator: operatorName() });
    },
  );
  console.log(
    `${tenant.slug} ${own ? 'now has its own matrix' : "now follows the server's matrix"}, as version ${number}.`,
  );
  return true;
}

function operatorName(): string | null {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no name.
    return null;
  }
}

export const earlierVersion =
  (number: number): Wanted =>
  async ({ store, services }, { slug }) => {
    const version = await store.first(matrixVersions, { number });
    if (!version)
      throw new Error(`${slug} has no version ${number}. "permatrix matrix history" shows them.`);
    return version.followsServer ? null : matrixFromJson(services.catalog.model, version.cellsJson);
  };

/** Newest first. */
export async function formatHistory(
  context: Context,
  { slug, matrixVersionId }: TenantRow,
): Promise<string> {
  const versions = await context.store.select(matrixVersions, TRUE, { orderBy: sql`number DESC` });
  const state = matrixVersionId === null ? "follows the server's matrix" : 'has its own matrix';
  const entries = await Promise.all(versions.map((version) => entryOf(context, version)));
  return [`${slug} ${state}, and has ${counted(versions.length, 'version')}.\n`, ...entries].join(
    '\n',
  );
}

async function entryOf(context: Context, version: MatrixVersionRow): Promise<string> {
  const { model } = context.services.catalog;
  const actor = await context.load(users, version.actorId);
  const operator = `the operator${version.operator === null ? '' : ` (${version.operator})`}`;
  const cells = await cellsChangedBy(context, version);
  // Quoted, so that no line of a reason can pass for an entry.
  const reason = JSON.stringify(await wholeText(context, version.reason));
  return [
    `Version ${version.number}, ${formatInstant(version.createdAt)}, by ${actor ? `${actor.name} (${actor.email})` : operator}`,
    `  Reason: ${reason}`,
    `  Digest: ${version.digest}${version.followsServer ? " (follows the server's matrix)" : ''}`,
    `  ${counted(cells.length, 'cell')} changed`,
    ...cells.map(
      ({ permission, column, allowed }) =>
        `    ${model.row(permission).label}, ${column.toLowerCase()}: ${allowed ? 'deny -> allow' : 'allow -> deny'}`,
    ),
    '',
  ].join('\n');
}
