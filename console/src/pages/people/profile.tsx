import { graphql } from '../../generated';
import type { ProfileFragment } from '../../generated/graphql';
import { Facts } from '../../ui/page';
import { Badge, Time } from '../../ui/values';
import { t } from '../../words';

graphql(`
  fragment Profile on User {
    ...Person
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
        [t('Email')]: email,
        [t('State')]: status && <Badge value={status} />,
        [t('Global admin')]: isGlobalAdmin === null ? null : isGlobalAdmin ? t('Yes') : t('No'),
        [t('Added')]: createdAt && <Time at={createdAt} />,
      }}
    />
  );
}
