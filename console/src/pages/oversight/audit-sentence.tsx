import { Link } from 'react-router';
import type { EventFragment } from '../../generated/graphql';
import { PATHS, pathOf, PersonLink, type OwnedType } from '../../ui/values';
import { rich, t } from '../../words';
import { nounOf } from '../../words/names';
import { ACTIONS, sentenceOf } from './audit-actions';
import { ownRoleInWords } from './holdings';

/** Whether the target is a request or a certification item, whose key is a workspace's and whose owner is the person concerned. */
export const isAboutRole = ({ targetType }: EventFragment) =>
  targetType === 'AccessRequest' || targetType === 'CertificationItem';

export function Sentence({ event }: { event: EventFragment }) {
  const { action, outcome, actor, actorId, targetType, targetId, before, after } = event;
  const workspaceKey = isAboutRole(event) ? event.targetKey : null;
  const [role] = [...(after?.roles ?? []), ...(before?.roles ?? [])];
  const { text, type = targetType } = sentenceOf(action);
  const [ownRole] = after?.ownRoles ?? [];
  const holder = after?.owner ?? event.targetUser;
  const isGroups = after?.ownerId?.startsWith('grp_') === true;
  const unnamed = isGroups
    ? t('a {noun}', { noun: nounOf('DirectoryGroup') })
    : t('Someone hidden from you');
  const isTried = outcome === 'DENIED';
  const nobody = isTried || action === 'requestPasswordReset' ? t('Someone') : 'Permatrix';
  return rich(text, {
    action,
    tried: String(isTried),
    actor: actor ? <PersonLink person={actor} /> : actorId ? t('Someone hidden from you') : nobody,
    target: <Target event={event} type={type} />,
    workspace: role ? (
      <Link to={`/workspaces/${role.workspaceId}`}>{role.workspaceKey}</Link>
    ) : (
      (workspaceKey ?? t('a workspace'))
    ),
    role: <strong>{ownRole && ownRoleInWords(ownRole.roleKey, ownRole.workspaceKey)}</strong>,
    placed: String(workspaceKey !== null),
    holder: holder ? <PersonLink person={holder} /> : unnamed,
    personal: String(targetType === 'User'),
    own: String(holder?.id === actorId),
    revoked: String(after?.status === 'REVOKED'),
    certification:
      targetType === 'Certification' && targetId ? (
        <Link to={`/certifications/${targetId}`}>{t('a certification')}</Link>
      ) : (
        t('a certification')
      ),
  });
}

const DECISIONS: Partial<Record<string, string>> = {
  decideCertificationItem: t('… decided on a role in a certification.'),
  decideCertificationRoleItem: t('… decided on one of the tenant’s own roles in a certification.'),
};

/** An action's sentence, with dots for the names. */
function titleOfAction(action: string): string {
  const { text, type } = sentenceOf(action);
  const blanks = text.match(/(?<=\{)\w+/g) ?? [];
  return (
    DECISIONS[action] ??
    t(text, {
      ...Object.fromEntries(blanks.map((name) => [name, '…'])),
      ...{ action, workspace: t('a workspace'), certification: t('a certification') },
      target: type ? t('a {noun}', { noun: nounOf(type) }) : '…',
    })
  );
}

/** `chosen` may be an action that is not known here. */
export function actionChoices(chosen?: string): [string, string][] {
  return [...new Set(ACTIONS.concat(chosen ?? []))]
    .map((action): [string, string] => [action, titleOfAction(action)])
    .sort(([, a], [, b]) => a.localeCompare(b));
}

/** `type` is what the action is about. A refused `create` has only its place as the event's target. */
function Target({ event, type }: { event: EventFragment; type: string | null }) {
  const { targetType, targetId, targetKey, targetName, targetUser } = event;
  if (targetUser && type === 'User') return <PersonLink person={targetUser} />;
  const named = type === 'Execution' ? 'Pipeline' : (type ?? 'Tenant');
  const noun = nounOf(named);
  const name = targetName ?? targetKey;
  if (type !== targetType || targetId === null || name === null) return t('a {noun}', { noun });
  if (targetName === null || !(named in PATHS))
    return rich('the {noun} {name}', { noun, name: <strong>{name}</strong> });
  const to =
    type === 'Execution'
      ? `/runs/${targetId}`
      : pathOf(named as OwnedType, { id: targetId, key: targetKey });
  return rich('the {noun} {name}', { noun, name: <Link to={to}>{name}</Link> });
}
