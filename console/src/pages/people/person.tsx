import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { nameOf } from '../../ui/values';
import { rich, t } from '../../words';
import { CredentialsSection } from '../access/credentials';
import { Explainer } from '../access/explain';
import { PersonOwnRoles } from '../own-roles/assignments';
import { PersonActions } from './person-actions';
import { ProfileFacts } from './profile';
import { RolesSection } from './roles';

const PersonProfile = graphql(`
  query PersonProfile($id: ID!) {
    user(id: $id) {
      ...Profile
    }
  }
`);

export function PersonPage() {
  const { id = '' } = useParams();
  const { me, may } = useViewer();
  const query = useQuery(PersonProfile, { variables: { id } });
  const user = query.data?.user;
  const oversees = may('USER_LIST_ALL_STATUS');
  const linkTo = (filter: string) => (text: ReactNode) => (
    <Link to={`/audit?${filter}=${id}`}>{text}</Link>
  );
  return (
    <Page
      title={user ? nameOf(user) : t('Person')}
      actions={user && <PersonActions person={user} />}
    >
      <Loaded query={query} value={user}>
        {(person) => (
          <>
            <ProfileFacts person={person} />
            {(oversees || id === me.id) && <RolesSection userId={id} name={nameOf(person)} />}
            {(oversees || id === me.id) && <PersonOwnRoles userId={id} />}
            {(person.status === 'ACTIVE' || person.status === 'SUSPENDED') && (
              <CredentialsSection person={person} />
            )}
            {oversees && (
              <>
                <Section
                  title={t('May they?')}
                  lead={t('Ask whether this person may do a thing, and why.')}
                >
                  <Explainer userId={id} />
                </Section>
                <Section title={t('History')}>
                  <p>
                    {rich(
                      'The audit log shows <by>what they did</by> and <to>what was done to them</to>.',
                      { by: linkTo('actor'), to: linkTo('target') },
                    )}
                  </p>
                </Section>
              </>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
