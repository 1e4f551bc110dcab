import { useQuery } from '@apollo/client/react';
import { client, mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { CertificationItemsQueryVariables } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { useOnceTrue } from '../../ui/use-once-true';
import { t } from '../../words';
import { CertificationItems, hasOtherRole, itemsIn } from './item-list';

const KEEPABLE = { state: 'UNDECIDED', decidable: true } as const;

const KeepItems = graphql(`
  mutation KeepCertificationItems($ids: [ID!]!, $reason: String) {
    keepCertificationItems(ids: $ids, reason: $reason)
  }
`);

interface KeepAllProps {
  filter: CertificationItemsQueryVariables;
}

/** A page at a time. After a failure, what was kept stays so, and another try does the rest. */
async function keepAll(filter: KeepAllProps['filter'], value: Values) {
  const counts = { kept: 0, changed: 0 };
  const variables = { ...filter, ...KEEPABLE, first: 100 };
  for (;;) {
    const { data } = await client.query({
      query: CertificationItems,
      variables: { ...variables },
      fetchPolicy: 'no-cache',
    });
    const { nodes = [], pageInfo } = itemsIn(data) ?? {};
    const ids = nodes.filter((item) => !hasOtherRole(item)).map(({ id }) => id);
    if (ids.length > 0) await mutate(KeepItems, { ids, reason: value('reason') || null });
    counts.kept += ids.length;
    counts.changed += nodes.length - ids.length;
    if (!pageInfo?.hasNextPage) return counts;
    variables.after = pageInfo.endCursor;
  }
}

export function KeepAll({ filter }: KeepAllProps) {
  const query = useQuery(CertificationItems, { variables: { ...filter, ...KEEPABLE, first: 0 } });
  const keepable = itemsIn(query.data);
  if (!useOnceTrue((keepable?.totalCount ?? 0) > 0)) return null;
  return (
    <Action
      label={t('Keep all that match')}
      title={t('Keep all that match')}
      submit={t('Keep')}
      isFinal
      run={(value) => keepAll(filter, value)}
      done={(counts) => t('Kept: {kept, number}. Left for a new look: {changed, number}.', counts)}
    >
      <Loaded query={query} value={keepable}>
        {({ totalCount: count }) => (
          <p>
            {t(
              'The search and filters leave {count, plural, one {# undecided role} other {# undecided roles}} that you may decide, on all pages. Each is kept in your name, unless it has changed since the start.',
              { count },
            )}
          </p>
        )}
      </Loaded>
      <Field
        label={t('Reason (optional)')}
        name="reason"
        hint={t('Kept in the certification.')}
        autoComplete="off"
      />
    </Action>
  );
}
