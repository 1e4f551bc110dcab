import { skipToken, useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { Link } from 'react-router';
import { graphql } from '../../generated';
import type { EventFragment } from '../../generated/graphql';
import { InfoDialog } from '../../ui/dialog';
import { DownloadButton } from '../../ui/download';
import { Field } from '../../ui/fields';
import { allOr, Filter } from '../../ui/filters';
import { useListAddress, type ListAddress } from '../../ui/list-address';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Picker } from '../../ui/picker';
import { Badge, PersonLink, Time } from '../../ui/values';
import { rich, t } from '../../words';
import { Changes } from './audit-changes';
import { actionChoices, Sentence } from './audit-sentence';

const AuditLog = graphql(`
  query AuditLog(
    $actorId: ID
    $targetId: ID
    $workspaceId: ID
    $action: String
    $outcome: AuditOutcome
    $since: DateTime
    $until: DateTime
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    auditEvents(
      actorId: $actorId
      targetId: $targetId
      workspaceId: $workspaceId
      action: $action
      outcome: $outcome
      since: $since
      until: $until
      search: $search
      after: $after
      before: $before
      last: $last
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...Event
      }
    }
  }

  fragment Event on AuditEvent {
    id
    createdAt
    action
    outcome
    actorId
    actor {
      ...Person
    }
    targetType
    targetId
    targetKey
    targetName
    targetUser {
      ...Person
    }
    workspaceId
    reason
    reasonSentence
    permission
    changedFields
    before {
      ...AuditState
    }
    after {
      ...AuditState
    }
    requestId
    credentialId
    clientAddress
    sequence
    hash
  }

  fragment AuditState on AuditState {
    ownRoles {
      roleKey
      workspaceKey
      expiresAt
    }
    status
    isGlobalAdmin
    matrixDigest
    matrixVersion
    globalAdminExpiresAt
    tokenPermissions
    tokenWorkspaceIds
    secondFactor
    maxTokenDays
    ownerId
    owner {
      ...Person
    }
    successorId
    successor {
      ...Person
    }
    roles {
      workspaceId
      workspaceKey
      role
      expiresAt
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

const OUTCOMES = ['DONE', 'DENIED'] as const;

/** The local midnight that lies `daysLater` after the start of a date input's day. */
function midnight(day: string, daysLater: number): string | undefined {
  const time = new Date(`${day}T00:00`);
  time.setDate(time.getDate() + daysLater);
  // While its year is being typed, a date input gives years such as 0002.
  return time.getFullYear() >= 1970 ? time.toISOString() : undefined;
}

function DayFilter({
  address,
  name,
  label,
}: {
  address: ListAddress;
  name: string;
  label: string;
}) {
  return (
    <Field
      label={label}
      type="date"
      max="9998-12-31"
      value={address.get(name)}
      onChange={({ target }) => address.set({ [name]: target.value })}
    />
  );
}

export function AuditLogPage() {
  const address = useListAddress();
  const filter = {
    actorId: address.given('actor'),
    targetId: address.given('target'),
    workspaceId: address.given('workspace'),
    action: address.given('action'),
    outcome: address.oneOf('outcome', OUTCOMES),
    since: midnight(address.get('since'), 0),
    until: midnight(address.get('until'), 1),
    search: address.given('search'),
  };
  const query = useQuery(AuditLog, { variables: { ...address.variables, ...filter } });
  return (
    <Page
      title={t('Audit log')}
      lead={t('Changes, sign-ins and refused attempts, newest first.')}
      actions={<DownloadButton file="audit.csv" filter={filter} />}
    >
      <OnlyOnePerson {...filter} />
      <PagedTable
        noun={t('events')}
        empty={t('There is no such event.')}
        query={query}
        list={({ auditEvents }) => auditEvents}
        address={address}
        rowKey={({ id }) => id}
        filters={
          <>
            <Picker
              type="Workspace"
              label={t('Workspace')}
              none={t('All')}
              value={address.get('workspace')}
              onPick={(choice) => address.set({ workspace: choice?.id ?? '' })}
            />
            <Filter
              address={address}
              name="action"
              label={t('Action')}
              options={[['', t('All')], ...actionChoices(address.given('action'))]}
            />
            <Filter
              address={address}
              name="outcome"
              label={t('Outcome')}
              options={allOr(OUTCOMES)}
            />
            <DayFilter address={address} name="since" label={t('From')} />
            <DayFilter address={address} name="until" label={t('To')} />
          </>
        }
        columns={{
          [t('When')]: ({ createdAt, clientAddress }) => (
            <>
              <Time at={createdAt} />
              {clientAddress && (
                <div className="muted">{t('from {address}', { address: clientAddress })}</div>
              )}
            </>
          ),
          [t('Event')]: (event) => (
            <>
              <p>
                {event.outcome === 'DENIED' && <Badge value="DENIED" />} <Sentence event={event} />
              </p>
              <Changes event={event} />
            </>
          ),
        }}
        actions={(event) => <RawEvent event={event} />}
      />
    </Page>
  );
}

function OnlyOnePerson({ actorId, targetId }: { actorId?: string; targetId?: string }) {
  const id = actorId ?? targetId ?? '';
  const { data } = useQuery(PersonById, id ? { variables: { id } } : skipToken);
  if (id === '') return null;
  const person = data?.user ? <PersonLink person={data.user} /> : <code>{id}</code>;
  return (
    <p className="callout info">
      <span>
        {actorId
          ? rich('Only what was done by {person}.', { person })
          : rich('Only what was done to {person}.', { person })}
      </span>
      <Link to="/audit">{t('Show all events')}</Link>
    </p>
  );
}

// These are looked up now, and are no part of the event as it was stored.
const LOOKED_UP = ['__typename', 'actor', 'targetName', 'targetUser', 'owner', 'successor'];

function RawEvent({ event }: { event: EventFragment }) {
  const [isOpen, setOpen] = useState(false);
  const stored = (name: string, value: unknown) =>
    LOOKED_UP.includes(name) ? undefined : (value ?? undefined);
  return (
    <>
      <button className="quiet" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t('Raw event')}
      </button>
      {isOpen && (
        <InfoDialog title={t('Raw event')} onClose={() => setOpen(false)}>
          <pre>{JSON.stringify(event, stored, 2)}</pre>
        </InfoDialog>
      )}
    </>
  );
}
