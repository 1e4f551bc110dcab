import { useState } from 'react';
import { useData } from '../../api/use-data';
import { usePaging } from '../../api/use-paging';
import { graphql } from '../../generated';
import { Link, useLocation } from '../../router';
import { Field } from '../../ui/fields';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, Muted, PersonLink, Time } from '../../ui/values';
import { Details, NamedPerson, Target } from './audit-details';

const AuditLog = graphql(`
  query AuditLog(
    $actorId: ID
    $targetId: ID
    $since: DateTime
    $until: DateTime
    $first: Int
    $after: String
    $search: String
  ) {
    auditEvents(
      actorId: $actorId
      targetId: $targetId
      since: $since
      until: $until
      first: $first
      after: $after
      search: $search
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        id
        createdAt
        action
        outcome
        actor {
          ...Person
        }
        ...Event
      }
    }
  }
`);

/** The local midnight that lies `daysLater` after the start of a date input's day. */
function midnight(day: string, daysLater: number): string | null {
  const time = new Date(`${day}T00:00`);
  time.setDate(time.getDate() + daysLater);
  // While its year is being typed, a date input gives years such as 0002.
  return time.getFullYear() >= 1970 ? time.toISOString() : null;
}

function DayField({ label, onChange }: { label: string; onChange: (day: string) => void }) {
  return (
    <Field
      label={label}
      type="date"
      max="9998-12-31"
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

export function AuditLogPage() {
  const { searchParams } = useLocation();
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const filter = {
    actorId: searchParams.get('actor'),
    targetId: searchParams.get('target'),
    since: midnight(from, 0),
    until: midnight(to, 1),
  };
  const paging = usePaging(JSON.stringify(filter));
  const { data, ...progress } = useData(AuditLog, { ...filter, ...paging.variables });
  const personId = filter.actorId ?? filter.targetId;
  return (
    <Page title="Audit log" lead="Changes, sign-ins and refused attempts, newest first.">
      {personId && (
        <p className="callout info">
          <span>
            Only what was done {filter.actorId ? 'by' : 'to'} <NamedPerson id={personId} />.
          </span>
          <Link to="/audit">Show all events</Link>
        </p>
      )}
      <PagedTable
        noun="events"
        empty="There is no such event."
        list={data?.auditEvents}
        progress={progress}
        paging={paging}
        rowKey={({ id }) => id}
        filters={
          <>
            <DayField label="From" onChange={setFrom} />
            <DayField label="To" onChange={setTo} />
          </>
        }
        columns={{
          When: ({ createdAt }) => <Time at={createdAt} />,
          Who: ({ actor, actorId }) =>
            actor ? (
              <PersonLink person={actor} />
            ) : (
              <Muted>{actorId ? 'Hidden from you' : 'No user'}</Muted>
            ),
          Action: ({ action }) => <code>{action}</code>,
          Target: (event) => <Target event={event} />,
          Outcome: ({ outcome }) => <Badge value={outcome} />,
          Details: (event) => <Details event={event} />,
        }}
      />
    </Page>
  );
}
