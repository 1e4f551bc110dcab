import { useData } from '../../api/use-data';
import { graphql } from '../../generated';
import type { HoldingsFragment, ProfileFragment } from '../../generated/graphql';
import { Waiting } from '../../ui/loaded';
import { listed } from '../../words';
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
  'Every role.',
  'Their cases and workspaces, which pass to the successor.',
  'Their pipelines, plans and gatekeepers, which pass to the owner of each workspace.',
  'Their notification receivers, which become inactive.',
];

function lossesOf(holdings: HoldingsFragment, ownsTenant: boolean): string[] {
  const lose = (things: string[], fate: string) =>
    things.length > 0 ? [`${listed(things)}${fate}.`] : [];
  const { owns } = holdings;
  return [
    ...lose(rolesInWords(holdings), '').map((text) => `Their roles: ${text}`),
    ...lose(ownsTenant ? ['The tenant'] : [], ', to the successor'),
    ...lose(ownedInWords(owns, ['cases', 'workspaces']), ', to the successor'),
    ...lose(
      ownedInWords(owns, ['pipelines', 'plans', 'gatekeepers']),
      ', to the workspace’s owner',
    ),
    ...lose(ownedInWords(owns, ['notificationReceivers']), ', left inactive and ownerless'),
  ];
}

/** What disabling takes from a person. */
export function Losses({ person }: { person: ProfileFragment }) {
  const { data, ...progress } = useData(PersonHoldings, { search: person.email ?? person.name });
  if (!data && progress.loading) return <Waiting {...progress} />;
  const holdings = data?.accessReview?.nodes.find(({ user }) => user?.id === person.id);
  const losses = holdings
    ? lossesOf(holdings, data?.tenant?.owner?.id === person.id)
    : UNCOUNTED_LOSSES;
  return (
    <div className="callout warn">
      <div>
        <strong>They lose for good:</strong>
        <ul>
          <li>Their password, sign-ins and API tokens.</li>
          {losses.map((loss) => (
            <li key={loss}>{loss}</li>
          ))}
        </ul>
      </div>
    </div>
  );
}
