import type { ReactNode } from 'react';
import { graphql } from '../generated';
import type { PersonFragment } from '../generated/graphql';
import { Link } from '../router';
import { inWords } from '../words';

graphql(`
  fragment Person on User {
    id
    name
    permissions
  }
`);

type Tone = 'good' | 'bad' | 'warn' | 'info' | 'plain';

const TONES: Record<string, Tone> = {
  ACTIVE: 'good',
  DONE: 'good',
  INVITED: 'info',
  ADMIN: 'info',
  GLOBAL_ADMIN: 'info',
  SUSPENDED: 'warn',
  INACTIVE: 'warn',
  DISABLED: 'bad',
  DENIED: 'bad',
};

/** A state or a role, given as the API's enum value. */
export function Badge({ value }: { value: string }) {
  return <span className={`badge ${TONES[value] ?? 'plain'}`}>{inWords(value)}</span>;
}

export function Muted({ children }: { children: ReactNode }) {
  return <span className="muted">{children}</span>;
}

export const HIDDEN = <Muted>Hidden from you</Muted>;

const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function Time({ at }: { at: string | null }) {
  if (!at) return <Muted>Never</Muted>;
  return (
    <time dateTime={at} title={at}>
      {timeFormat.format(new Date(at))}
    </time>
  );
}

export function PersonLink({ person }: { person: PersonFragment | null }) {
  if (!person) return <Muted>Nobody</Muted>;
  if (!person.permissions.includes('USER_READ')) return person.name;
  return <Link to={`/people/${person.id}`}>{person.name}</Link>;
}
