import { useData } from '../../api/use-data';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Link } from '../../router';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { Explainer } from '../access/explain';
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

export function PersonPage({ id }: { id: string }) {
  const { me, may } = useViewer();
  const { data, ...progress } = useData(PersonProfile, { id });
  const oversees = may('USER_LIST_ALL_STATUS');
  return (
    <Page
      title={data?.user?.name ?? 'Person'}
      actions={data?.user && <PersonActions person={data.user} />}
    >
      <Loaded progress={progress} value={data?.user}>
        {(person) => (
          <>
            <ProfileFacts person={person} />
            {(oversees || id === me.id) && <RolesSection userId={id} />}
            {oversees && (
              <>
                <Section title="May they?" lead="Ask whether this person may do a thing, and why.">
                  <Explainer userId={id} />
                </Section>
                <Section title="History">
                  <p>
                    The audit log shows <Link to={`/audit?actor=${id}`}>what they did</Link> and{' '}
                    <Link to={`/audit?target=${id}`}>what was done to them</Link>.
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
