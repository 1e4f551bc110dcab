import { useQuery } from '@apollo/client/react';
import { client, mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { KeepableItemsQueryVariables } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { t } from '../../words';
import { hasOtherRole } from './decide';

const KeepableItems = graphql(`
  query KeepableItems(
    $id: ID!
    $search: String
    $workspaceId: ID
    $role: CertifiedRole
    $hasFindings: Boolean
    $after: String
  ) {
    items: certificationItems(
      certificationId: $id
      state: UNDECIDED
      decidable: true
      search: $search
      workspaceId: $workspaceId
      role: $role
      hasFindings: $hasFindings
      after: $after
      first: 100
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        id
        role
        presentRole
      }
    }
  }
`);

const KeepItems = graphql(`
  mutation KeepCertificationItems($ids: [ID!]!, $reason: String) {
    keepCertificationItems(ids: $ids, reason: $reason)
  }
`);

interface KeepAllProps {
  filter: KeepableItemsQueryVariables;
}

/** A page at a time. After a failure, what was kept stays so, and another try does the rest. */
async function keepAll(filter: KeepAllProps['filter'], value: Values) {
  const counts = { kept: 0, changed: 0 };
  const variables = { ...filter };
  for (;;) {
    const { data } = await client.query({
      query: KeepableItems,
      variables: { ...variables },
      fetchPolicy: 'no-cache',
    });
    const { nodes = [], pageInfo } = data?.items ?? {};
    const ids = nodes.filter((item) => !hasOtherRole(item)).map(({ id }) => id);
    if (ids.length > 0) await mutate(KeepItems, { ids, reason: value('reason') || null });
    counts.kept += ids.length;
    counts.changed += nodes.length - ids.length;
    if (!pageInfo?.hasNextPage) return counts;
    variables.after = pageInfo.endCursor;
  }
}

export function KeepAll({ filter }: KeepAllProps) {
  return (
    <Action
      label={t('Keep all that match')}
      title={t('Keep all that match')}
      submit={t('Keep')}
      isFinal
      run={(value) => keepAll(filter, value)}
      done={(counts) => t('Kept: {kept, number}. Left for a new look: {changed, number}.', counts)}
    >
      <HowMany filter={filter} />
      <Field
        label={t('Reason (optional)')}
        name="reason"
        hint={t('Kept in the certification.')}
        autoComplete="off"
      />
    </Action>
  );
}

function HowMany({ filter }: KeepAllProps) {
  const query = useQuery(KeepableItems, { variables: filter });
  return (
    <Loaded query={query} value={query.data?.items}>
      {({ totalCount: count }) => (
        <p>
          {t(
            'The search and filters leave {count, plural, one {# undecided role} other {# undecided roles}} that you may decide, on all pages. Each is kept in your name, unless it has changed since the start.',
            { count },
          )}
        </p>
      )}
    </Loaded>
  );
}
