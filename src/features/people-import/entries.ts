import { futureEnd, workspaces, type Context, type WorkspaceRow } from '../../access';
import { nameKey, problemAt, quote, type MatrixProblem, type TableCell } from '../../engine';
import {
  BadInput,
  badInputInEnglish,
  cleanEmail,
  cleanOptionalName,
  normalizeKey,
  parseInstant,
  showsNothing,
  trimMarks,
} from '../../platform';
import { roleNamed, rolesOfTenant, type NamedRole } from './named-roles';
import type { Field, PersonRow } from './people-file';

/** What a row asks for. */
export interface Entry {
  /** Where its address stands, as it was typed. */
  cell: TableCell;
  email: string;
  name: string | null;
  giving: { role: NamedRole; workspace: WorkspaceRow | null; end: number } | null;
}

const SPREADSHEET_ERROR = /^#[A-Z][A-Z/0]+[!?]?$/;
const YEAR_FIRST = /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?$/;

/** An entry for each row with an address. One with a problem gives no role. */
export async function entriesOf(
  tx: Context,
  rows: PersonRow[],
  problems: MatrixProblem[],
): Promise<Entry[]> {
  const allRoles = await rolesOfTenant(tx);
  const keys = [...new Set(rows.map((row) => normalizeKey(row.workspace.text)))];
  const found = await tx.store.select(workspaces, { key: keys.filter((key) => key.length <= 64) });
  const byKey = new Map(found.map((workspace) => [workspace.key, workspace]));
  const entries = rows.flatMap((row) => entryOf(tx, row, allRoles, byKey, problems) ?? []);
  return withOneNameEach(entries, problems);
}

function entryOf(
  tx: Context,
  row: PersonRow,
  allRoles: NamedRole[],
  byKey: Map<string, WorkspaceRow>,
  problems: MatrixProblem[],
): Entry | undefined {
  const report = (field: Field, message: string) =>
    void problems.push(problemAt(row[field].column > 0 ? row[field] : row.email, message));
  /** Null for an empty cell, and undefined for a bad one. */
  function read<Value>(field: Field, clean: (text: string) => Value): Value | null | undefined {
    const text = trimMarks(row[field].text);
    try {
      if (SPREADSHEET_ERROR.test(text)) throw badInputInEnglish(field, `holds the error ${text}.`);
      return showsNothing(text) ? null : clean(text);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      report(field, `The ${field === 'expires' ? 'end' : field} ${error.problem}`);
      return undefined;
    }
  }

  const email = read('email', cleanEmail);
  if (email === null) report('email', 'This row has no email address.');
  const name = read('name', (text) => nameIn(tx, text));
  const workspace = read('workspace', (text) => {
    const known = byKey.get(normalizeKey(text));
    if (known) return known;
    throw badInputInEnglish('workspace', `${quote(text)} does not exist. Write a workspace's key.`);
  });
  const named = read('role', (text) => roleNamed(allRoles, text));
  const end = read('expires', (text) => futureEnd(tx, instantIn(text)));

  let giving: Entry['giving'] = null;
  const role = named === null && workspace ? roleNamed(allRoles, 'workspace_member') : named;
  if (role?.scope === 'WORKSPACE' && workspace === null)
    report('workspace', `The role ${role.label} needs a workspace.`);
  else if (role?.scope === 'TENANT' && workspace)
    report(
      'workspace',
      `The role ${role.label} counts in the whole tenant. Leave the workspace empty.`,
    );
  else if (role === null && workspace === null && end)
    report('expires', 'Only a role can end, and this row gives none.');
  else if (role && workspace !== undefined && end !== undefined)
    giving = { role, workspace, end: futureEnd(tx, end) };
  return email ? { cell: row.email, email, name: name ?? null, giving } : undefined;
}

function nameIn({ services }: Context, text: string): string | null {
  if (text.includes('\n') && text.includes('@'))
    throw badInputInEnglish('name', 'runs into the next rows. Close its quotation mark.');
  return cleanOptionalName(services.settings, text, 'name');
}

/** A date with the year last is refused: 01/02/2030 is in January for some, and in February for others. */
function instantIn(text: string): number {
  const parts = YEAR_FIRST.exec(text)?.slice(1);
  const time = parseInstant(parts?.map((part) => part.padStart(2, '0')).join('-') ?? text);
  if (time !== null) return time;
  throw badInputInEnglish(
    'expires',
    `${quote(text)} must be a date such as 2030-01-31, or a time with a zone such as 2030-01-31T09:00Z.`,
  );
}

/** Two names for one address are the sign of a copied row, whose role would go to the wrong person. */
function withOneNameEach(entries: Entry[], problems: MatrixProblem[]): Entry[] {
  const firstNamed = new Map<string, Entry>();
  for (const entry of entries.filter(({ name }) => name !== null)) {
    const first = firstNamed.get(entry.email) ?? entry;
    firstNamed.set(entry.email, first);
    if (nameKey(first.name ?? '') !== nameKey(entry.name ?? ''))
      problems.push(
        problemAt(entry.cell, `Line ${first.cell.line} has this address with another name.`),
      );
  }
  return entries.map((entry) => ({ ...entry, name: firstNamed.get(entry.email)?.name ?? null }));
}
