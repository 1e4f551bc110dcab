import { mutate } from '../../api/client';
import { useData } from '../../api/use-data';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Field, NewPasswordField } from '../../ui/fields';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { Rename } from '../people/person-actions';
import { ProfileFacts } from '../people/profile';
import { RolesSection } from '../people/roles';
import { ApiTokensSection } from './api-tokens';
import { Explainer } from './explain';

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
  const { data, ...progress } = useData(MyProfile, {});
  const actions = (
    <>
      {data?.me && <Rename person={data.me} />}
      <Action
        label="Change password"
        title="Change your password"
        done="Your password is changed, and your other sign-ins have ended."
        run={(value) =>
          mutate(ChangePassword, {
            currentPassword: value('currentPassword'),
            newPassword: value('newPassword'),
          })
        }
      >
        <Field
          label="Current password"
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
    <Page title="My access" lead={`You are signed in as ${me.name}.`} actions={actions}>
      <Loaded progress={progress} value={data?.me}>
        {(person) => <ProfileFacts person={person} />}
      </Loaded>
      <RolesSection userId={me.id} />
      <Section title="May I?" lead="Ask whether you may do a thing, and why.">
        <Explainer userId={me.id} />
      </Section>
      <ApiTokensSection />
    </Page>
  );
}
