import type { WorkspaceRole } from '../generated/resolvers';
import type { MembershipRow, UserRow } from './tables/people';

/** The end of what does not end. It is stored as null. */
export const LASTING = Infinity;

export const storedEnd = (end: number): number | null => (end === LASTING ? null : end);

/** Until when a person holds each role in one workspace. The higher one counts while it lasts. */
export type Terms = Partial<Record<WorkspaceRole, number>>;

type StoredTerms = Pick<MembershipRow, 'role' | 'expiresAt' | 'nextRole' | 'nextExpiresAt'>;

export function termsOf(membership: StoredTerms | undefined): Terms {
  if (!membership) return {};
  const { role, expiresAt, nextRole, nextExpiresAt } = membership;
  return { [role]: expiresAt ?? LASTING, ...(nextRole && { MEMBER: nextExpiresAt ?? LASTING }) };
}

/** What is left of the terms at a time. Undefined if nothing is. */
export function termsAt({ ADMIN = 0, MEMBER = 0 }: Terms, time: number): StoredTerms | undefined {
  const staysMember = ADMIN > time && MEMBER > ADMIN;
  if (Math.max(ADMIN, MEMBER) <= time) return undefined;
  return {
    role: ADMIN > time ? 'ADMIN' : 'MEMBER',
    expiresAt: storedEnd(ADMIN > time ? ADMIN : MEMBER),
    nextRole: staysMember ? 'MEMBER' : null,
    nextExpiresAt: staysMember ? storedEnd(MEMBER) : null,
  };
}

/** Never shorter than they were. */
export const lengthened = (terms: Terms, role: WorkspaceRole, end: number): Terms => ({
  ...terms,
  [role]: Math.max(terms[role] ?? 0, end),
});

/** When the person ceases to have any role there. 0 if they have none. */
export const lastEndOf = ({ ADMIN = 0, MEMBER = 0 }: Terms): number => Math.max(ADMIN, MEMBER);

/** 0 for someone who is none. */
export const globalAdminEndOf = (user: UserRow): number =>
  user.globalAdminSince === null ? 0 : (user.globalAdminExpiresAt ?? LASTING);
