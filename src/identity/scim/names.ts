import type { Settings } from '../../platform';
import type { UserChange } from './attributes';

type Parts = Pick<UserChange, 'givenName' | 'familyName' | 'formattedName'>;

const joined = ({ givenName, familyName }: Parts) =>
  [givenName, familyName].filter(Boolean).join(' ') || null;

/**
 * A user has one name: the `displayName`, or else the formatted name, or else its parts. A name
 * that was made from those follows them when they change.
 */
export function nameAfter(
  settings: Settings,
  name: string,
  before: Parts,
  change: UserChange,
): string {
  if (change.displayName) return change.displayName;
  const after = { ...before, ...change };
  const sources = [before.formattedName ?? null, joined(before)];
  const follows = sources.includes(name) || sources.every((source) => source === null);
  let next: string | null | undefined;
  if (change.displayName === null) next = after.formattedName ?? joined(after);
  else if (follows && change.formattedName && change.formattedName !== before.formattedName)
    next = change.formattedName;
  else if (follows && joined(after) !== joined(before)) next = joined(after);
  return next ? Array.from(next).slice(0, settings.MAX_NAME_LENGTH).join('').trimEnd() : name;
}
