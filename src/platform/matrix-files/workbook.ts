import { MAX_MATRIX_BYTES, wholeFileError } from '../../engine';
import { asShown } from './merged-cells';
import {
  cellsSpannedBy,
  mergedRanges,
  withErrorsAsText,
  withoutEmptyCells,
  withPlainEpoch,
} from './sheet-xml';

const MAX_UNPACKED_MEBIBYTES = 20;
/** Counted up to each sheet's last row and column with a value, as the reader fills the gaps. */
const MAX_CELLS = 5_000_000;
const SAVE_ALONE = 'Save the sheet that is needed alone.';
const NO_XLSX =
  'This is a damaged workbook, one of another kind (.ods, .numbers), or some other zip archive. Open it, choose File > Save As (or Export), and pick .xlsx or "CSV UTF-8".';
const UNREADABLE = 'The workbook cannot be read. Open it in Excel, and save it again.';

type Value = { toString(): string } | null;

export interface Sheet {
  name: string;
  /** With a line for each row. It is only for choosing a sheet, as it has what merged cells hide. */
  saved: string;
  /** The same as a person sees it. A merged cell's text is in all its cells if it `spreads`. */
  shown(spreads: (text: string) => boolean): string;
}

export const isWorkbook = (bytes: Buffer) =>
  bytes.toString('hex', 0, 4) === '504b0304' && bytes.length <= MAX_MATRIX_BYTES;

/** The sheets of an .xlsx file, as CSV. Throws `MatrixFileError`. */
export async function readSheets(
  bytes: Buffer,
  file: string,
  { showsErrors = false } = {},
): Promise<Sheet[]> {
  const parts = mapValues(await unpack(bytes, file), (part) => {
    const xml = withPlainEpoch(Buffer.from(part).toString('latin1'));
    return withoutEmptyCells(showsErrors ? withErrorsAsText(xml) : xml);
  });
  const cells = Object.values(parts).reduce((sum, part) => sum + cellsSpannedBy(part), 0);
  if (!(cells <= MAX_CELLS))
    throw wholeFileError(
      file,
      `The workbook's sheets span more than ${MAX_CELLS} cells. ${SAVE_ALONE}`,
    );
  const csvOf = csvWriter(file);
  return (await valuesIn(parts, file)).flatMap(({ sheet: name, data }, index) => {
    if (!data) return [];
    const rows = data.map((values) => values.map(textOf));
    const shown: Sheet['shown'] = (spreads) => {
      const ranges = mergedRanges(parts, index);
      const seen = ranges && asShown(rows, ranges, spreads);
      if (!seen) throw wholeFileError(file, UNREADABLE);
      return csvWriter(file)(seen);
    };
    return [{ name, saved: csvOf(rows), shown }];
  });
}

/** A part is never unpacked past the size that it declares, so those sizes bound the whole. */
async function unpack(bytes: Buffer, file: string): Promise<Record<string, Uint8Array>> {
  // Loaded only now: most starts have no workbook.
  const { unzipSync } = await import('fflate');
  let size = 0;
  const filter = (part: { name: string; size: number; originalSize: number }) =>
    /\.(xml|rels)$/.test(part.name) &&
    (size += Math.max(part.size, part.originalSize)) <= MAX_UNPACKED_MEBIBYTES * 2 ** 20;
  let parts;
  try {
    parts = unzipSync(bytes, { filter });
  } catch {
    throw wholeFileError(file, NO_XLSX);
  }
  if (size > MAX_UNPACKED_MEBIBYTES * 2 ** 20)
    throw wholeFileError(
      file,
      `The workbook unpacks to more than ${MAX_UNPACKED_MEBIBYTES} MiB. ${SAVE_ALONE}`,
    );
  if (!parts['xl/workbook.xml']) throw wholeFileError(file, NO_XLSX);
  return parts;
}

/** A sheet that is a chart has no `data`. */
async function valuesIn(
  parts: Record<string, string>,
  file: string,
): Promise<{ sheet: string; data?: Value[][] }[]> {
  const { zipSync } = await import('fflate');
  const { default: readWorkbook } = await import('read-excel-file/universal');
  // Packed anew, so that the reader gets exactly what was measured.
  const files = mapValues(parts, (xml) => Buffer.from(xml, 'latin1'));
  try {
    return await readWorkbook(new Blob([zipSync(files, { level: 0 })]));
  } catch {
    throw wholeFileError(file, UNREADABLE);
  }
}

const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

/** A date cell has no zone. It is written as 2030-01-31, or with a time as 2030-01-31 09:00:00. */
function textOf(value: Value): string {
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return value?.toString() ?? '';
  return value
    .toISOString()
    .replace(/(T00:00:00)?\.\d+Z/, '')
    .replace('T', ' ');
}

/** Limits all that it writes together: many cells can share one long text, and many sheets one part. */
function csvWriter(file: string): (rows: string[][]) => string {
  let length = 0;
  const count = (characters: number) => {
    if ((length += characters) > MAX_UNPACKED_MEBIBYTES * 2 ** 20)
      throw wholeFileError(file, `The workbook has too much text. ${SAVE_ALONE}`);
  };
  const cellOf = (text: string) => {
    count(text.length);
    return text === '' ? '' : `"${text.replaceAll('"', '""').replace(/[\r\n]+/g, ' ')}"`;
  };
  const lineOf = (row: string[]) => {
    count(row.length + 1);
    return row.map(cellOf).join(',');
  };
  return (rows) => rows.map(lineOf).join('\n');
}
