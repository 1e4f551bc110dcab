import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMatrixRow } from '../../api/viewer';
import type { AuditStateFragment, EventFragment } from '../../generated/graphql';
import { HIDDEN, PersonLink } from '../../ui/values';
import { listed, rich, t } from '../../words';
import { fromServer } from '../../words/from-server';
import { lifeInWords, nounOf, rowTitleOf, titleOf } from '../../words/names';
import { TokenPermissions } from '../access/token-limits';
import { timeInWords, withEnd } from '../roles/role-end';
import { isAboutRole } from './audit-sentence';
import { endsByRole } from './holdings';

// These have a line of their own, or the sentence says them.
const TOLD = [
  'status',
  'ownerId',
  'isGlobalAdmin',
  'globalAdminExpiresAt',
  'memberships',
  'role',
  'roles',
  'roleAssignments',
  'password',
  'url',
  'signingSecret',
  'secondFactor',
  'maxTokenDays',
];

function rolesOf(state: AuditStateFragment | null) {
  return endsByRole({
    isGlobalAdmin: state?.isGlobalAdmin ?? false,
    globalAdminExpiresAt: state?.globalAdminExpiresAt ?? null,
    roles: state?.roles ?? [],
    ownRoles: state?.ownRoles ?? [],
  });
}

type Roles = ReturnType<typeof rolesOf>;

const without = (roles: Roles, others: Roles) =>
  [...roles].filter(([role]) => !others.has(role)).map(([role, end]) => withEnd(role, end));

function movedEnds(had: Roles, has: Roles): string[] {
  const inWords = (end?: string | null) => (end ? timeInWords(end) : t('no end'));
  return [...has]
    .filter(([role, end]) => had.has(role) && had.get(role) !== end)
    .map(([role, end]) =>
      t('End as {role}: {before} → {after}', {
        role,
        before: inWords(had.get(role)),
        after: inWords(end),
      }),
    );
}

function limitsOf({ tokenPermissions, tokenWorkspaceIds }: AuditStateFragment): ReactNode[] {
  const [only, another] = tokenWorkspaceIds ?? [];
  return [
    tokenPermissions &&
      rich('Rights: {rights}', { rights: <TokenPermissions permissions={tokenPermissions} /> }),
    tokenWorkspaceIds &&
      rich('Only in <link>{count, plural, one {# workspace} other {# workspaces}}</link>', {
        count: tokenWorkspaceIds.length,
        link: (text) => (only && !another ? <Link to={`/workspaces/${only}`}>{text}</Link> : text),
      }),
  ];
}

function signInRulesOf(before: AuditStateFragment, after: AuditStateFragment): ReactNode[] {
  return [
    before.secondFactor !== after.secondFactor &&
      t('Second factor: {before} → {after}', {
        before: titleOf(before.secondFactor ?? ''),
        after: titleOf(after.secondFactor ?? ''),
      }),
    before.maxTokenDays !== after.maxTokenDays &&
      t('Longest life of a new token: {before} → {after}', {
        before: lifeInWords(before.maxTokenDays),
        after: lifeInWords(after.maxTokenDays),
      }),
  ];
}

function ownerOf({ ownerId, owner }: AuditStateFragment): ReactNode {
  return ownerId && !owner ? HIDDEN : <PersonLink person={owner} />;
}

/** A change to the matrix names its rows, such as `Pipeline.edit`. */
function fieldInWords(field: string): string {
  const [resource = '', action] = field.split('.');
  return action === undefined ? nounOf(field) : `“${rowTitleOf(resource, action)}”`;
}

/** Only what differs between before and after. */
function changesOf({ before, after, actorId, changedFields }: EventFragment): ReactNode[] {
  const [had, has] = [rolesOf(before), rolesOf(after)];
  const [lost, gained] = [without(had, has), without(has, had)];
  const fields = changedFields.filter((field) => !TOLD.includes(field));
  // That a creator owns what they made is no news.
  const hasNewOwner =
    after && after.ownerId !== (before ? before.ownerId : after.ownerId && actorId);
  return [
    before?.status &&
      after?.status &&
      before.status !== after.status &&
      t('State: {before} → {after}', {
        before: titleOf(before.status),
        after: titleOf(after.status),
      }),
    before && gained.length > 0 && t('Gained: {roles}', { roles: listed(gained) }),
    lost.length > 0 && t('Lost: {roles}', { roles: listed(lost) }),
    ...movedEnds(had, has),
    ...(after ? limitsOf(after) : []),
    ...(before && after ? signInRulesOf(before, after) : []),
    hasNewOwner && rich('New owner: {person}', { person: ownerOf(after) }),
    after?.successorId &&
      rich('Successor: {person}', {
        person: after.successor ? <PersonLink person={after.successor} /> : HIDDEN,
      }),
    fields.length > 0 && t('Changed: {fields}', { fields: listed(fields.map(fieldInWords)) }),
    after?.matrixVersion &&
      rich('Matrix version {number}, digest {digest}', {
        number: after.matrixVersion,
        digest: <code>{after.matrixDigest?.slice(0, 12)}</code>,
      }),
  ];
}

export function Changes({ event }: { event: EventFragment }) {
  const row = useMatrixRow(event.permission);
  const lines = [
    // The sentence tells a request's or an item's state, and whose it is.
    ...(isAboutRole(event) ? [] : changesOf(event)),
    row &&
      t('It needs “{resource}: {action}”.', {
        resource: titleOf(row.resource),
        action: titleOf(row.action),
      }),
    event.reason &&
      t('Reason: {reason}', { reason: fromServer(event.reason, event.reasonSentence) }),
  ];
  return lines.filter(Boolean).map((line, index) => (
    <p key={index} className="muted">
      {line}
    </p>
  ));
}
