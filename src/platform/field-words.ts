import { nounOf } from '../engine';

const NAMES: Partial<Record<string, string>> = {
  id: 'object',
  targetId: 'object',
  ownerId: 'owner',
  after: 'cursor',
  before: 'cursor',
  first: 'number of rows',
  last: 'number of rows',
  email: 'email address',
  adminEmail: "admin's email address",
  token: 'link',
  to: 'mapping',
  expiresAt: 'time of expiry',
  dueAt: 'due date',
  maxTokenDays: 'longest life of a token',
  overlapHours: 'overlap in hours',
  at: 'time asked about',
  days: 'number of days',
  since: 'start of the period',
  until: 'end of the period',
  timezone: 'time zone',
  returnTo: 'returnTo address',
};

/** What people call an argument: "workspace" for `workspaceId`, and "cases" for `caseIds`. */
export function wordsFor(field: string): string {
  return NAMES[field] ?? nounOf(field.replace(/Id(s?)$/, '$1'));
}
