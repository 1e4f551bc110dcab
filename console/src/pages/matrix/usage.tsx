import { skipToken, useQuery } from '@apollo/client/react';
import { graphql } from '../../generated';
import type { CellChange, MatrixUsageQuery, Permission } from '../../generated/graphql';
import { Checkbox } from '../../ui/fields';
import { Loaded } from '../../ui/loaded';
import { Time } from '../../ui/values';
import { rich, t } from '../../words';
import { keyOf } from './columns';
import type { Cell } from './rows';
import { Tighten } from './tighten';

const DAYS = 90;
const DAY_MS = 86_400_000;

const MatrixUsage = graphql(`
  query MatrixUsage($days: Int!) {
    matrixUsage(days: $days) {
      observedSince
      cells {
        permission
        column
        role {
          key
        }
        people
        lastUsedOn
      }
    }
  }
`);

export type CellUse = NonNullable<MatrixUsageQuery['matrixUsage']>['cells'][number];

export function useUsage(isShown: boolean) {
  const query = useQuery(MatrixUsage, isShown ? { variables: { days: DAYS } } : skipToken);
  const usage = isShown ? query.data?.matrixUsage : undefined;
  const cells = usage?.observedSince ? usage.cells : [];
  /** Undefined for a cell that denies, and while use is not shown. */
  const of = ({ row, column }: Cell) =>
    cells.find(
      (use) => use.permission === row.permission && (use.column ?? use.role?.key) === keyOf(column),
    );
  return { query, usage, of };
}

export const describeUse = ({ people, lastUsedOn }: CellUse) =>
  lastUsedOn === null
    ? t('Used by nobody.')
    : t('Used by {people}, last on {day}.', { people, day: lastUsedOn });

/** The class of a cell that allows. */
export function shadeOf({ people }: CellUse): string {
  if (people === 0) return 'warn';
  return people < 5 ? 'good' : 'good much-used';
}

export type UseOfCell = ReturnType<typeof useUsage>['of'];

interface UsageCardProps extends ReturnType<typeof useUsage> {
  rows: { permission: Permission; isOperatorOnly: boolean }[];
  isShown: boolean;
  onShow: (isShown: boolean) => void;
  /** Set for someone who may edit the matrix. */
  onPropose: ((cells: CellChange[], reason: string) => void) | undefined;
}

export function UsageCard({ query, usage, rows, isShown, onShow, onPropose }: UsageCardProps) {
  // Whoever holds a column next needs its Tenant.access, even if nobody holds it today.
  const mayDeny = ({ permission }: CellUse) =>
    permission !== 'TENANT_ACCESS' &&
    rows.some((row) => row.permission === permission && !row.isOperatorOnly);
  return (
    <section className="legend card" aria-label={t('Use')}>
      <Checkbox
        label={t('Show use')}
        checked={isShown}
        onChange={({ target }) => onShow(target.checked)}
      />
      {isShown && (
        <Loaded query={query} value={usage}>
          {({ observedSince, cells }) => {
            if (!observedSince) return <p>{t('This server records no use.')}</p>;
            const watched = Math.floor((Date.now() - Date.parse(observedSince)) / DAY_MS);
            const days = Math.max(0, Math.min(watched, DAYS));
            const unused = cells.filter(({ people }) => people === 0);
            return (
              <>
                <p>
                  {t(
                    'Each cell that allows shows how many people used it in the last {days} days. Nobody used {count} of them.',
                    { days: DAYS, count: unused.length },
                  )}
                </p>
                <p className={days < DAYS ? 'callout warn' : 'muted'}>
                  <span>
                    {rich('Watched since {time}.', { time: <Time at={observedSince} /> })}{' '}
                    {days < DAYS &&
                      t(
                        'That is {days, plural, one {# day} other {# days}}, so silence is little evidence yet.',
                        { days },
                      )}
                  </span>
                </p>
                {onPropose && (
                  <Tighten
                    unused={unused.filter(mayDeny).map(({ permission, column, role }) => ({
                      ...{ permission, allowed: false },
                      ...(role ? { role: role.key } : { column }),
                    }))}
                    onPropose={(denied) =>
                      onPropose(
                        denied,
                        t(
                          'Nobody used these cells in {days, plural, one {# day} other {# days}}.',
                          { days },
                        ),
                      )
                    }
                  />
                )}
              </>
            );
          }}
        </Loaded>
      )}
    </section>
  );
}
