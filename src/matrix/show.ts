import { cellAllows, COLUMNS, matrixToCsv, RESOURCES, ROWS, type Matrix } from '../policy';

export const MATRIX_FORMATS = ['terminal', 'markdown', 'csv'] as const;
export type MatrixFormat = (typeof MATRIX_FORMATS)[number];

/** Markdown and CSV load back as the same matrix. Only `terminal` is ever coloured. */
export function showMatrix(matrix: Matrix, format: MatrixFormat, colour = false): string {
  if (format === 'csv') return matrixToCsv(matrix);
  const lines = format === 'markdown' ? markdownLines(matrix) : terminalLines(matrix, colour);
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}

/** As in Node itself, `FORCE_COLOR` wins over `NO_COLOR`. */
export function wantsColour(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv): boolean {
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
}

function markdownLines(matrix: Matrix): string[] {
  return [
    ['Resource', 'Action', ...COLUMNS.map((column) => `\`${column.toLowerCase()}\``)],
    ['---', '---', ...COLUMNS.map(() => ':---:')],
    ...ROWS.map(({ resource, action, permission }) => [
      resource,
      `\`${action}\``,
      ...COLUMNS.map((column) => (cellAllows(matrix, permission, column) ? '✅' : '❌')),
    ]),
  ].map((cells) => `| ${cells.join(' | ')} |`);
}

const NAME_WIDTH = Math.max(...ROWS.map(({ action }) => action.length)) + 4;
const CELL_WIDTH = 10;
const GREEN = 32;
const RED = 31;

// Headings take two lines so that the table fits 80 columns.
const HEADING_LINES = [
  ['', 'global', 'workspace', 'workspace', 'no workspace'],
  ['owner', 'admin', 'admin', 'member', 'role'],
];

function terminalLines(matrix: Matrix, colour: boolean): string[] {
  const pad = (text: string) => text.padEnd(CELL_WIDTH);
  const paint = (text: string, code: number) =>
    pad(text).replace(text, colour ? `\x1b[${code}m${text}\x1b[39m` : text);
  const line = (name: string, cells: string[]) => name.padEnd(NAME_WIDTH) + cells.join('');
  const allow = paint('✓ allow', GREEN);
  const deny = paint('✗ deny', RED);

  const body = RESOURCES.flatMap((resource) => [
    resource,
    ...ROWS.filter((row) => row.resource === resource).map(({ action, permission }) =>
      line(
        `  ${action}`,
        COLUMNS.map((column) => (cellAllows(matrix, permission, column) ? allow : deny)),
      ),
    ),
  ]);
  return [...HEADING_LINES.map((words) => line('', words.map(pad))), ...body];
}
