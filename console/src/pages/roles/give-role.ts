import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { Values } from '../../ui/form';
import { t } from '../../words';
import { endOf } from './end-field';
import { timeInWords } from './role-end';

const GrantWorkspaceAccess = graphql(`
  mutation GrantWorkspaceAccess($workspaceId: ID!, $userId: ID!, $expiresAt: DateTime) {
    seat: grantWorkspaceAccess(workspaceId: $workspaceId, userId: $userId, expiresAt: $expiresAt) {
      role
      expiresAt
    }
  }
`);

const AssignWorkspaceAdmin = graphql(`
  mutation AssignWorkspaceAdmin($workspaceId: ID!, $userId: ID!, $expiresAt: DateTime) {
    seat: assignWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId, expiresAt: $expiresAt) {
      expiresAt
    }
  }
`);

const AssignGlobalAdmin = graphql(`
  mutation AssignGlobalAdmin($userId: ID!, $expiresAt: DateTime, $mayRead: Boolean!) {
    user: assignGlobalAdmin(userId: $userId, expiresAt: $expiresAt) {
      id
      globalAdminExpiresAt @include(if: $mayRead)
    }
  }
`);

/** The end that was asked for a role, and the one that it has now. Null is no end. */
export interface Ends {
  asked: string | null;
  /** Undefined where the answer does not tell. */
  given: string | null | undefined;
}

interface Seat {
  workspaceId: string;
  userId: string;
}

export async function makeMember(ids: Seat, value: Values): Promise<Ends> {
  const asked = endOf(value);
  const { seat } = await mutate(GrantWorkspaceAccess, { ...ids, expiresAt: asked });
  // Someone who is an admin stays one, and the answer then holds the end of that role.
  return { asked, given: seat?.role === 'MEMBER' ? seat.expiresAt : undefined };
}

export async function makeAdmin(ids: Seat, value: Values): Promise<Ends> {
  const asked = endOf(value);
  const { seat } = await mutate(AssignWorkspaceAdmin, { ...ids, expiresAt: asked });
  return { asked, given: seat?.expiresAt };
}

export async function makeGlobalAdmin(
  { id, permissions }: { id: string; permissions: string[] },
  value: Values,
): Promise<Ends> {
  const asked = endOf(value);
  const mayRead = permissions.includes('USER_READ');
  const { user } = await mutate(AssignGlobalAdmin, { userId: id, expiresAt: asked, mayRead });
  return { asked, given: user?.globalAdminExpiresAt };
}

const instantOf = (end: string | null) => (end ? Date.parse(end) : Infinity);

/** Adds the role's end to an announcement, and why it is not the one that was asked. */
export const tellingEnd =
  (done: string) =>
  ({ asked, given }: Ends): string => {
    if (given === undefined) return done;
    if (given === null)
      return asked
        ? t('{done} They already had the role without an end, and keep it.', { done })
        : done;
    const values = { done, time: timeInWords(given) };
    if (instantOf(given) < instantOf(asked))
      return t(
        '{done} The role ends on {time}, sooner than asked: it cannot outlast your own right to give it.',
        values,
      );
    if (instantOf(given) > instantOf(asked))
      return t('{done} They already had the role until {time}, and keep it that long.', values);
    return t('{done} The role ends on {time}.', values);
  };
