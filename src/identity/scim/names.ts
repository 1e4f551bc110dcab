import type { Settings } from '../../platform';
import type { UserChange } from './attributes';
import type { Entry } from './table';

type Parts = Pick<UserChange, 'givenName' | 'familyName' | 'formattedName'>;
type Naming = Parts & Pick<Entry, 'displayNameIs'>;

const joined = ({ givenName, familyName }: Parts) =>
  [givenName, familyName].filter(Boolean).join(' ') || null;

/** For a user whom the directory has not named. Okta needs both parts, so one word serves as each. */
export function partsOf(name: string) {
  const words = name.split(/\s+/);
  return { givenName: words.slice(0, -1).join(' ') || name, familyName: words.at(-1) ?? name };
}

/**
 * A user has one name: the `displayName`, or else the formatted name, or else its parts. A name
 * that was made from those follows them when they change, even if the directory sends it back.
 */
export function namingAfter(
  settings: Settings,
  name: string,
  before: Naming,
  change: UserChange,
): { name: string; displayNameIs: Entry['displayNameIs'] } {
  const { displayName, hidesDisplayName } = change;
  if (displayName && (displayName !== name || before.displayNameIs !== null))
    return { name: displayName, displayNameIs: 'SENT' };
  const after = { ...before, ...change };
  const oneWord = before.givenName === before.familyName ? before.givenName : null;
  const sources = [before.formattedName, joined(before), oneWord].filter(Boolean);
  const follows = sources.includes(name) || sources.length === 0;
  const hasNewParts = joined(after) !== joined(before);
  let next: string | null | undefined;
  if (displayName === null)
    next = after.formattedName ?? (!hasNewParts && oneWord === name ? name : joined(after));
  else if (follows && change.formattedName && change.formattedName !== before.formattedName)
    next = change.formattedName;
  else if (follows && hasNewParts) next = joined(after);
  const unsent = hidesDisplayName ? 'REMOVED' : null;
  return {
    name: next ? Array.from(next).slice(0, settings.MAX_NAME_LENGTH).join('').trimEnd() : name,
    displayNameIs: displayName === null ? unsent : before.displayNameIs,
  };
}
