import { graphql } from '../../generated';
import type { ProfileFragment } from '../../generated/graphql';
import { Facts } from '../../ui/page';
import { Badge, Time } from '../../ui/values';

graphql(`
  fragment Profile on User {
    ...Person
    email
    status
    isGlobalAdmin
    createdAt
    version
  }
`);

export function ProfileFacts({ person }: { person: ProfileFragment }) {
  const { email, status, isGlobalAdmin, createdAt } = person;
  return (
    <Facts
      facts={{
        Email: email,
        State: status && <Badge value={status} />,
        'Global admin': isGlobalAdmin === null ? null : isGlobalAdmin ? 'Yes' : 'No',
        Added: createdAt && <Time at={createdAt} />,
      }}
    />
  );
}
