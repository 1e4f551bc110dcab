import { useQuery } from '@apollo/client/react';
import { graphql } from '../../generated';
import type { HoldingsFragment, ProfileFragment } from '../../generated/graphql';
import { Waiting } from '../../ui/loaded';
import type { OwnedType } from '../../ui/values';
import { listed, t } from '../../words';
import type { Text } from '../../words/chinese';
import { ownedInWords, rolesInWords } from '../oversight/holdings';

// Unlike a user's `owned…` lists, the review also counts what the viewer may not list.
const PersonHoldings = graphql(`
  query PersonHoldings($search: String) {
    tenant {
      owner {
        id
      }
    }
    accessReview(first: 100, search: $search) {
      nodes {
        user {
          id
        }
        ...Holdings
      }
    }
  }
`);

const UNCOUNTED_LOSSES = [
  t('Every role.'),
  t('Their cases and workspaces, which pass to the successor.'),
  t('Their pipelines, plans and gatekeepers, which pass to the owner of each workspace.'),
  t('Their notification receivers, which become inactive.'),
];

function lossesOf(holdings: HoldingsFragment, ownsTenant: boolean): string[] {
  const owned = (...types: OwnedType[]) => ownedInWords(holdings.owns, types);
  const losses: [Text, string[]][] = [
    ['Their roles: {things}.', rolesInWords(holdings)],
    ['{things}, to the successor.', ownsTenant ? [t('The tenant')] : []],
    ['{things}, to the successor.', owned('Case', 'Workspace')],
    ['{things}, to the workspace’s owner.', owned('Pipeline', 'Plan', 'Gatekeeper')],
    ['{things}, left inactive and ownerless.', owned('NotificationReceiver')],
  ];
  return losses
    .filter(([, things]) => things.length > 0)
    .map(([text, things]) => t(text, { things: listed(things) }));
}

/** What disabling takes from a person. */
export function Losses({ person }: { person: ProfileFragment }) {
  const query = useQuery(PersonHoldings, { variables: { search: person.email ?? person.name } });
  const { data } = query;
  if (!data && query.loading) return <Waiting query={query} />;
  const holdings = data?.accessReview?.nodes.find(({ user }) => user?.id === person.id);
  const losses = holdings
    ? lossesOf(holdings, data?.tenant?.owner?.id === person.id)
    : UNCOUNTED_LOSSES;
  return (
    <div className="callout warn">
      <div>
        <strong>{t('They lose for good:')}</strong>
        <ul>
          <li>{t('Their password, sign-ins and API tokens.')}</li>
          {losses.map((loss) => (
            <li key={loss}>{loss}</li>
          ))}
        </ul>
      </div>
    </div>
  );
}
