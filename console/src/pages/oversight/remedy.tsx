import { Link } from 'react-router';
import { useViewer } from '../../api/viewer';
import type { FindingKind, PersonFragment, SecondFactorRule } from '../../generated/graphql';
import { t } from '../../words';
import { RevokeDormantTokens } from './dormant-tokens';
import { WhoCanAct } from './new-owners';

interface RemedyProps {
  kind: FindingKind;
  person: PersonFragment;
  /** For a service account: its one workspace. */
  workspaceKey: string | undefined;
  factorRule: SecondFactorRule | undefined;
}

/** What mends a finding about a person. */
export function Remedy({ kind, person, workspaceKey = '', factorRule }: RemedyProps) {
  const isMe = useViewer().me.id === person.id;
  const onTheirPage = (text: string) => <Link to={`/people/${person.id}`}>{text}</Link>;
  switch (kind) {
    case 'DORMANT_ACCOUNT':
      return onTheirPage(t('Suspend or disable them'));
    case 'DORMANT_TOKEN':
      return (
        <>
          {onTheirPage(t('See their tokens'))} <RevokeDormantTokens person={person} />
        </>
      );
    case 'ADMIN_WITHOUT_SECOND_FACTOR':
      if (isMe) return <Link to="/access">{t('Set up your second factor')}</Link>;
      // Until they have one, whoever has their password could still set it up.
      if (factorRule !== 'OPTIONAL')
        return t('They must set up a second factor at their next sign-in.');
      return <Link to="/tenant">{t('Require a second factor of admins')}</Link>;
    case 'UNUSED_ADMIN_RIGHTS':
      return onTheirPage(t('See their roles'));
    case 'EXPIRED_INVITATION':
      return onTheirPage(t('Invite them again, or disable them'));
    case 'SECRET_KNOWN_TO_LEAVER':
      return <Link to={`/workspaces/${workspaceKey}`}>{t('Replace it in their workspace')}</Link>;
    case 'STOPPED_PLANS':
      return <WhoCanAct ownerId={person.id} />;
    default:
      return null;
  }
}
