import { once } from 'node:events';

export const RECORD_FORMATS = ['csv', 'jsonl'] as const;
export type RecordFormat = (typeof RECORD_FORMATS)[number];

// Without it, Excel reads the file in the system's code page.
const BYTE_ORDER_MARK = '\uFEFF';
const STARTS_A_FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
// Keys are hexadecimal, and Excel would show 00123456 as 123456 and 12E34 as 1.2E+35.
const LOOKS_LIKE_ANOTHER_NUMBER = /^(0\d+|\d+E\d+)$/i;

export interface Records {
  columns: readonly string[];
  batches: AsyncIterable<Record<string, unknown>[]>;
}

/** The file, a piece for each batch. A batch is read only when its piece is asked for. */
export async function* piecesOf(
  format: RecordFormat,
  { columns, batches }: Records,
): AsyncGenerator<string> {
  const toLine = (record: Record<string, unknown>) =>
    format === 'csv'
      ? `${columns.map((name) => cellOf(record[name])).join(',')}\r\n`
      : `${JSON.stringify(Object.fromEntries(columns.map((name) => [name, record[name]])))}\n`;
  if (format === 'csv') yield `${BYTE_ORDER_MARK}${columns.join(',')}\r\n`;
  for await (const records of batches) yield records.map(toLine).join('');
}

/** Waits for the reader between batches, so that memory stays flat. */
export async function writeRecords(
  output: NodeJS.WritableStream,
  format: RecordFormat,
  records: Records,
): Promise<void> {
  for await (const piece of piecesOf(format, records))
    if (!output.write(piece)) await once(output, 'drain');
}

function cellOf(value: unknown): string {
  const text = textOf(value);
  const isMisread = STARTS_A_FORMULA.test(text) || LOOKS_LIKE_ANOTHER_NUMBER.test(text);
  const inert = isMisread ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map(textOf).join('; ');
  return typeof value === 'string' ? value : JSON.stringify(value);
}
