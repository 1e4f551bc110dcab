import {
  cellAt,
  MatrixFileError,
  nameKey,
  problemAt,
  quote,
  readName,
  wholeFileError,
  type MatrixProblem,
  type Table,
  type TableCell,
} from '../../engine';
import { readTables, showsNothing } from '../../platform';

const HEADINGS = {
  email: 'email, emails, email address, mail, 邮箱, 电子邮箱, 电子邮件, 邮件',
  name: 'name, full name, display name, 姓名, 名字',
  workspace: 'workspace, workspaces, workspace key, 工作区, 工作空间',
  role: 'role, roles, 角色',
  expires: 'expires, expires at, expires on, expiry, expiry date, end date, until, 到期, 到期时间',
};
export type Field = keyof typeof HEADINGS;
const FIELDS = Object.keys(HEADINGS) as Field[];
const FIELD_OF = new Map(
  FIELDS.flatMap((field) => HEADINGS[field].split(', ').map((it) => [nameKey(it), field] as const)),
);

// To ignore a column that was meant as one of these would give more than the file says.
const NEAR_MISSES = {
  role: /rol|角色/i,
  expires: /exp[iry]|until|valid|\bends?\b|期/i,
};

/** A column that the file lacks has empty cells. */
export type PersonRow = Record<Field, TableCell>;

export interface PeopleFile {
  /** What messages call it. */
  name: string;
  rows: PersonRow[];
  /** Those that can be seen without the tenant. */
  problems: MatrixProblem[];
  ignoredHeadings: string[];
}

type Cells = Table['rows'][number];

const fieldOf = (cell: TableCell) =>
  readName({ ...cell, text: cell.text.replace(/[*:：]\s?$/, '') }, FIELD_OF)?.meaning;

/** Throws `MatrixFileError` unless it finds one header that it understands. */
export async function readPeopleFile(file: string): Promise<PeopleFile> {
  const lists = (await readTables(file, /mail|邮/i)).flatMap(({ name, tables }) => {
    const found = findHeader(tables);
    return found ? { name, ...found } : [];
  });
  const [list, other] = lists;
  if (!list)
    throw wholeFileError(
      file,
      `No column "email" was found. Above the people, put a line with: ${FIELDS.join(', ')}.`,
    );
  if (other)
    throw wholeFileError(
      other.name,
      'An earlier sheet lists people too. Save the right one alone.',
    );

  const { name, header, table } = list;
  const fields = header.map(fieldOf);
  const ignored = header.filter((cell, at) => !fields[at] && !showsNothing(cell.text));
  const problem = headerProblem(header, ignored);
  if (problem) throw new MatrixFileError(name, [problem]);

  const body = table.rows
    .slice(table.rows.indexOf(header) + 1)
    .filter((row) => !fields.every((field, at) => fieldOf(cellAt(row, at + 1)) === field));
  const slipped = body.flatMap(
    (row) => row.slice(header.length).find((cell) => !showsNothing(cell.text)) ?? [],
  );
  const rowOf = (row: Cells) =>
    Object.fromEntries(FIELDS.map((field) => [field, cellAt(row, fields.indexOf(field) + 1)]));
  return {
    name,
    rows: (body.map(rowOf) as PersonRow[]).filter((row) =>
      FIELDS.some((field) => !showsNothing(row[field].text)),
    ),
    problems: [
      ...slipped.map((cell) =>
        problemAt(
          cell,
          `${quote(cell.text)} stands past the last heading. Put quotation marks around a value that has the separator in it.`,
        ),
      ),
      ...(table.broken ? [table.broken] : []),
    ],
    ignoredHeadings: ignored.map((cell) => quote(cell.text)),
  };
}

/** The first row that has `email` and the most other headings. */
function findHeader(tables: Table[]): { table: Table; header: Cells } | undefined {
  let best: { table: Table; header: Cells; score: number } | undefined;
  for (const table of tables) {
    for (const header of table.rows) {
      const fields = new Set(header.flatMap((cell) => fieldOf(cell) ?? []));
      if (fields.has('email') && fields.size > (best?.score ?? 0))
        best = { table, header, score: fields.size };
      // A later header would leave this person out.
      if (best?.table === table && header.some(({ text }) => text.includes('@'))) break;
    }
  }
  return best;
}

function headerProblem(header: Cells, ignored: TableCell[]): MatrixProblem | undefined {
  const fields = header.map(fieldOf);
  const repeated = header.find((_, at) => fields[at] && fields.indexOf(fields[at]) < at);
  if (repeated) return problemAt(repeated, `${quote(repeated.text)} repeats a heading. Keep one.`);
  for (const [field, pattern] of Object.entries(NEAR_MISSES)) {
    const cell = ignored.find(({ text }) => !fields.includes(field) && pattern.test(text));
    if (cell)
      return problemAt(
        cell,
        `The column ${quote(cell.text)} may be meant as "${field}". Rename or remove it.`,
      );
  }
  return undefined;
}
