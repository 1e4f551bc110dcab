import type { Matrix } from '../context';
import { impactOn, type People, type RowImpact } from '../features/explain/impact';
import { allTenants, operatorContext, withServices } from './services';

export interface TenantImpact {
  tenant: string;
  rows: RowImpact[];
}

export function readImpact(before: Matrix, after: Matrix): Promise<TenantImpact[]> {
  return withServices('migrated', async (services) => {
    const impacts: TenantImpact[] = [];
    for (const { id, slug } of await allTenants(services)) {
      impacts.push({
        tenant: slug,
        rows: await impactOn(operatorContext(services).enterTenant(id), before, after),
      });
    }
    return impacts;
  });
}

export function formatImpact(impacts: TenantImpact[]): string {
  const lines = impacts.flatMap(({ tenant, rows }) => [
    '',
    `Tenant ${tenant}${rows.length === 0 ? ': nobody gains or loses anything.' : ''}`,
    ...rows.flatMap(({ label, gain, lose }) => [
      ...told(label, 'gained', gain),
      ...told(label, 'lost', lose),
    ]),
  ]);
  return [...(impacts.length === 0 ? ['', 'The database has no tenants.'] : lines), ''].join('\n');
}

function told(label: string, change: string, { count, names }: People): string[] {
  const more = count > names.length ? ` and ${count - names.length} more` : '';
  return count === 0 ? [] : [`  ${label}: ${change} by ${count} (${names.join(', ')}${more})`];
}
