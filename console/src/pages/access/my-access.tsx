import { useQuery } from '@apollo/client/react';
import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Field, NewPasswordField } from '../../ui/fields';
import { Loaded, shownData } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { t } from '../../words';
import { PersonOwnRoles } from '../own-roles/assignments';
import { Rename } from '../people/person-actions';
import { ProfileFacts } from '../people/profile';
import { RolesSection } from '../people/roles';
import { ApiTokensSection } from './api-tokens';
import { CredentialsSection } from './credentials';
import { Explainer } from './explain';
import { SecondFactorSection } from './second-factor';

const MyProfile = graphql(`
  query MyProfile {
    me {
      ...Profile
    }
  }
`);

const ChangePassword = graphql(`
  mutation ChangePassword($currentPassword: String!, $newPassword: String!) {
    changePassword(currentPassword: $currentPassword, newPassword: $newPassword)
  }
`);

export function MyAccessPage() {
  const { me } = useViewer();
  const query = useQuery(MyProfile);
  const profile = shownData(query)?.me;
  const actions = (
    <>
      {profile && <Rename person={profile} />}
      <Action
        label={t('Change password')}
        title={t('Change your password')}
        done={t('Your password is changed, and your other sign-ins have ended.')}
        run={(value) =>
          mutate(ChangePassword, {
            currentPassword: value('currentPassword'),
            newPassword: value('newPassword'),
          })
        }
      >
        <Field
          label={t('Current password')}
          name="currentPassword"
          type="password"
          autoComplete="current-password"
          required
        />
        <NewPasswordField name="newPassword" />
      </Action>
    </>
  );
  return (
    <Page
      title={t('My access')}
      lead={t('You are signed in as {name}.', { name: me.name })}
      actions={actions}
    >
      <Loaded query={query} value={profile}>
        {(person) => <ProfileFacts person={person} />}
      </Loaded>
      <RolesSection userId={me.id} name={me.name} />
      <PersonOwnRoles userId={me.id} />
      <Section title={t('May I?')} lead={t('Ask whether you may do a thing, and why.')}>
        <Explainer userId={me.id} />
      </Section>
      {profile && <SecondFactorSection isOn={profile.hasSecondFactor === true} />}
      {profile && <CredentialsSection person={profile} onlySignIns />}
      <ApiTokensSection />
    </Page>
  );
}
