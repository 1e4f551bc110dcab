import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql } from '../generated';
import type { PersonFragment } from '../generated/graphql';
import { t, timeFormat } from '../words';
import { titleOf } from '../words/names';

graphql(`
  fragment Person on User {
    id
    name
    email
    isServiceAccount
    permissions
  }
`);

const TONES = {
  good: ['ACTIVE', 'DONE', 'SUCCESS', 'PASSED', 'SENT', 'APPROVED', 'KEPT', 'CLOSED'],
  info: ['INVITED', 'ADMIN', 'GLOBAL_ADMIN', 'RUNNING', 'WAITING', 'OPEN'],
  warn: ['SUSPENDED', 'INACTIVE', 'ERROR', 'WITHHELD', 'OVERDUE', 'UNDECIDABLE'],
  bad: ['DISABLED', 'DENIED', 'FAILURE', 'FAILED', 'DECLINED', 'REVOKED'],
};

/** A state or a role, given as the API's enum value. */
export function Badge({ value }: { value: string }) {
  const [tone = 'plain'] = Object.entries(TONES).find(([, values]) => values.includes(value)) ?? [];
  return <span className={`badge ${tone}`}>{titleOf(value)}</span>;
}

export function Muted({ children }: { children: ReactNode }) {
  return <span className="muted">{children}</span>;
}

export const HIDDEN = <Muted>{t('Hidden from you')}</Muted>;
export const NONE = <Muted>{t('None')}</Muted>;

export function Time({ at }: { at: string | null }) {
  if (!at) return <Muted>{t('Never')}</Muted>;
  return (
    <time dateTime={at} title={at}>
      {timeFormat.format(new Date(at))}
    </time>
  );
}

// What the API calls everyone who was invited without a name.
const UNNAMED = 'Invited user';

export function nameOf({ name, email }: { name: string; email?: string | null }): string {
  return name === UNNAMED ? (email ?? t('Invited user')) : name;
}

export function PersonLink({ person }: { person: PersonFragment | null | undefined }) {
  if (!person) return <Muted>{t('Nobody')}</Muted>;
  if (!person.permissions.includes('USER_READ')) return nameOf(person);
  return <Link to={`/people/${person.id}`}>{nameOf(person)}</Link>;
}

export const PATHS = {
  Case: '/cases',
  Workspace: '/workspaces',
  Pipeline: '/pipelines',
  Plan: '/plans',
  // The gatekeepers' secret URLs are under /gatekeepers.
  Gatekeeper: '/gates',
  NotificationReceiver: '/receivers',
};

export type OwnedType = keyof typeof PATHS;

export interface Linkable {
  id: string;
  key?: string | null;
  name: string;
}

export const pathOf = (type: OwnedType, { id, key }: Omit<Linkable, 'name'>) =>
  `${PATHS[type]}/${key ?? id}`;

export function ObjectLink({ type, to }: { type: OwnedType; to: Linkable | null | undefined }) {
  return to ? <Link to={pathOf(type, to)}>{to.name}</Link> : HIDDEN;
}

/** `total` is for a list that holds only the first of them. */
export function ObjectLinks({
  type,
  to,
  total = 0,
}: {
  type: OwnedType;
  to: Linkable[] | null | undefined;
  total?: number;
}) {
  if (!to) return HIDDEN;
  // The API leaves out what the viewer may not list.
  if (to.length === 0) return <Muted>{t('None that you can see')}</Muted>;
  return (
    <ul className="links">
      {to.map((object) => (
        <li key={object.id}>
          <ObjectLink type={type} to={object} />
        </li>
      ))}
      {total > to.length && <li>{t('and {count} more', { count: total - to.length })}</li>}
    </ul>
  );
}
