import { cleanEmail, normalizeEmail, type Settings } from '../../platform';
import { badRequest } from './errors';
import { matches } from './filter';
import { comparisonsIn, nameOf, type Filter, type Path } from './grammar';
import type { Step } from './requests';
import { booleanOf, identifierOf, invalid, isObject, memberOf } from './values';

// A user's addresses are kept as the directory sent them. One of them is the account's.

export interface Email {
  value: string;
  type?: string;
  primary?: boolean;
}

export interface Addresses {
  emails: Email[];
  /** The account's, in its stored form. Null for a user who is yet to be made. */
  email: string | null;
}

const MAX_EMAILS = 100;

export const addressOf = ({ value }: Email) => normalizeEmail(value) ?? value;

/** An address that an earlier version stored may not pass today's rules. */
export const isAt = (email: Email, address: string | null) =>
  email.value === address || addressOf(email) === address;

export const soleEmail = (value: string): Email => ({ value, type: 'work', primary: true });

/** The account's address becomes the primary one, or else the one for work. A removal leaves it. */
export function addressesAfter(
  settings: Settings,
  before: Addresses,
  step: Step,
  path: Path,
): Addresses {
  const isWhole = step.op === 'replace' && !path.selector && !path.part;
  const emails = emailsAfter(settings, isWhole ? [] : before.emails, step, path, before.email);
  if (emails.length > MAX_EMAILS) throw invalid(`A user has ${MAX_EMAILS} emails at most.`);
  const own =
    emails.find(({ primary }) => primary) ??
    emails.find(({ type }) => type?.toLowerCase() === 'work') ??
    (isWhole ? emails[0] : undefined);
  if (!own || step.op === 'remove') return { emails, email: before.email };
  return {
    emails: emails.map((each) => (each === own ? { ...soleEmail(own.value), ...own } : each)),
    email: isAt(own, before.email) ? before.email : cleanEmail(own.value),
  };
}

function emailsAfter(
  settings: Settings,
  emails: Email[],
  { op, value }: Step,
  { selector, part }: Path,
  address: string | null,
): Email[] {
  const isRemoval = op === 'remove' || value === null;
  const sent = [part === null ? (value ?? []) : { [part]: isRemoval ? null : value }].flat();
  const given = sent.map((each) => readEmail(settings, each));
  if (!selector && part === null) {
    if (!isRemoval) return given.reduce((all, each) => withEmail(all, each, op === 'add'), emails);
    const gone = given.map((each) => addressOf({ value: '', ...each }));
    return value === null ? [] : emails.filter((email) => !gone.includes(addressOf(email)));
  }
  const isSelected = (email: Email) =>
    selector ? matches({ ...email }, selector) : isAt(email, address);
  if (isRemoval && (part ?? 'value') === 'value') return emails.filter((each) => !isSelected(each));
  const [changes = {}] = given;
  if (!emails.some(isSelected))
    return isRemoval ? emails : withEmail(emails, { ...implied(settings, selector), ...changes });
  return emails.map((email) => {
    if (!isSelected(email)) return changes.primary ? demoted(email) : email;
    return isRemoval ? { ...email, [part ?? '']: undefined } : { ...email, ...changes };
  });
}

/** With `merges`, it takes the place of one of the same type or address. */
function withEmail(emails: Email[], given: Partial<Email>, merges = false): Email[] {
  if (given.value === undefined) return emails;
  const email = { ...given, value: given.value };
  const others = email.primary ? emails.map(demoted) : emails;
  const twin = others.find(
    (each) => merges && (email.type ? each.type === email.type : isAt(each, addressOf(email))),
  );
  return twin
    ? others.map((each) => (each === twin ? { ...twin, ...email } : each))
    : [...others, email];
}

const demoted = (email: Email) => (email.primary ? { ...email, primary: false } : email);

/** Entra sets `emails[type eq "home"].value` whether or not there is such an address yet. */
function implied(settings: Settings, selector: Filter | null): Partial<Email> {
  if (!selector) return {};
  const traits = comparisonsIn(selector, 'and').filter(
    ({ path, operator }) => operator === 'eq' && ['type', 'primary'].includes(nameOf(path)),
  );
  if (traits.length < comparisonsIn(selector).length)
    throw badRequest('noTarget', 'None of the emails fits this path.');
  return readEmail(
    settings,
    Object.fromEntries(traits.map((each) => [nameOf(each.path), each.value])),
  );
}

function readEmail(settings: Settings, sent: unknown): Partial<Email> {
  if (!isObject(sent)) throw invalid('emails must be objects that have a value.');
  const [value, type] = ['value', 'type'].map((name) =>
    identifierOf(settings, memberOf(sent, name) ?? null, `emails.${name}`),
  );
  const primary = memberOf(sent, 'primary') ?? null;
  return {
    ...(value && { value }),
    ...(type && { type }),
    ...(primary !== null && { primary: booleanOf(primary, 'emails.primary') }),
  };
}
