import { graphql } from '../../generated';
import type { ProfileFragment } from '../../generated/graphql';
import { Facts } from '../../ui/page';
import { Badge, Time } from '../../ui/values';
import { t } from '../../words';
import { RoleEnd } from '../roles/role-end';

graphql(`
  fragment Profile on User {
    ...Person
    status
    isGlobalAdmin
    globalAdminExpiresAt
    hasSecondFactor
    createdAt
    version
  }
`);

export function ProfileFacts({ person }: { person: ProfileFragment }) {
  const { email, status, isGlobalAdmin, globalAdminExpiresAt, hasSecondFactor, createdAt } = person;
  return (
    <Facts
      facts={{
        [t('Email')]: email,
        [t('State')]: status && <Badge value={status} />,
        [t('Global admin')]: isGlobalAdmin !== null && (
          <>
            {isGlobalAdmin ? t('Yes') : t('No')} <RoleEnd at={globalAdminExpiresAt} />
          </>
        ),
        [t('Second factor')]: hasSecondFactor !== null && (hasSecondFactor ? t('Yes') : t('No')),
        [t('Added')]: createdAt && <Time at={createdAt} />,
      }}
    />
  );
}
