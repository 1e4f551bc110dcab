import { useData } from '../../api/use-data';
import { graphql } from '../../generated';
import type { AuditStateFragment, EventFragment } from '../../generated/graphql';
import { PersonLink } from '../../ui/values';
import { inWords } from '../../words';
import { roleInWords } from './holdings';

graphql(`
  fragment AuditState on AuditState {
    status
    isGlobalAdmin
    ownerId
    successorId
    roles {
      workspaceKey
      role
    }
  }

  fragment Event on AuditEvent {
    actorId
    targetType
    targetId
    targetKey
    reason
    permission
    changedFields
    before {
      ...AuditState
    }
    after {
      ...AuditState
    }
  }
`);

const PersonById = graphql(`
  query PersonById($id: ID!) {
    user(id: $id) {
      ...Person
    }
  }
`);

/** Events hold only the ids of people. Equal queries in flight together are sent once. */
export function NamedPerson({ id }: { id: string }) {
  const { data, loading } = useData(PersonById, { id });
  if (data?.user) return <PersonLink person={data.user} />;
  return <span aria-busy={loading}>{loading ? '…' : 'a user'}</span>;
}

export function Target({ event: { targetType, targetId, targetKey } }: { event: EventFragment }) {
  if (targetType === 'User' && targetId) return <NamedPerson id={targetId} />;
  return (
    <>
      {targetType && inWords(targetType)} {targetKey && <code>{targetKey}</code>}
    </>
  );
}

function stateInWords(state: AuditStateFragment | null): string {
  if (!state) return '';
  const { status, isGlobalAdmin, roles } = state;
  const parts = [
    status?.toLowerCase(),
    isGlobalAdmin === null ? null : `${isGlobalAdmin ? '' : 'not '}global admin`,
    roles && (roles.map(roleInWords).join(', ') || 'no role'),
  ];
  return parts.filter(Boolean).join(', ');
}

export function Details({ event }: { event: EventFragment }) {
  const { reason, permission, changedFields, before, after } = event;
  const change = [stateInWords(before), stateInWords(after)].filter(Boolean).join(' → ');
  // That a creator owns what they made is no news.
  const formerOwnerId = before ? before.ownerId : event.actorId;
  const newOwnerId = after?.ownerId === formerOwnerId ? null : after?.ownerId;
  return (
    <>
      {permission && (
        <p>
          Needs <code>{permission}</code>
        </p>
      )}
      {change && <p>{change}</p>}
      {newOwnerId && (
        <p>
          Owner: <NamedPerson id={newOwnerId} />
        </p>
      )}
      {after?.successorId && (
        <p>
          Successor: <NamedPerson id={after.successorId} />
        </p>
      )}
      {!change && changedFields.length > 0 && <p>Changed: {changedFields.join(', ')}</p>}
      {reason && <p>Reason: {reason}</p>}
    </>
  );
}
