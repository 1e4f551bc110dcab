import { MatrixFileError, wholeFileError } from '../../engine';

const MAX_UNPACKED_MEBIBYTES = 20;
/** Counted up to each sheet's last row and column, as the reader fills the gaps. */
const MAX_CELLS = 5_000_000;
const SAVE_ALONE = 'Save the sheet with the matrix alone.';
const NO_XLSX =
  'This is a damaged workbook, one of another kind (.ods, .numbers), or some other zip archive. Open it, choose File > Save As (or Export), and pick .xlsx or "CSV UTF-8".';
/** The attribute `r`, under any prefix. Excel's `xmlns:r` is no such attribute. */
const ADDRESSES = /(?:[\s"']|(?<!\sxmlns):)r\s*=\s*["']([^"']{0,20})/g;

type Value = { toString(): string } | null;

export interface Sheet {
  name: string;
  /** With a line for each row. */
  csv: string;
}

/** The sheets of an .xlsx file. Throws `MatrixFileError`. */
export async function readSheets(bytes: Buffer, file: string): Promise<Sheet[]> {
  const parts = await unpack(bytes, file);
  if (!parts?.['xl/workbook.xml']) throw wholeFileError(file, NO_XLSX);
  const cells = Object.values(parts).reduce((sum, part) => sum + cellsSpannedBy(part), 0);
  if (!(cells <= MAX_CELLS))
    throw wholeFileError(
      file,
      `The workbook's sheets span more than ${MAX_CELLS} cells. ${SAVE_ALONE}`,
    );
  // Loaded only now: most starts have no workbook.
  const { zipSync } = await import('fflate');
  const { default: readWorkbook } = await import('read-excel-file/universal');
  try {
    // Packed anew, so that the reader gets exactly what was measured.
    const sheets = await readWorkbook(new Blob([zipSync(parts, { level: 0 })]));
    return asCsv(sheets, file);
  } catch (error) {
    if (error instanceof MatrixFileError) throw error;
    throw wholeFileError(file, 'The workbook cannot be read. Open it in Excel, and save it again.');
  }
}

/** A part is never unpacked past the size that it declares, so those sizes bound the whole. */
async function unpack(bytes: Buffer, file: string) {
  const { unzipSync } = await import('fflate');
  let size = 0;
  const filter = (part: { name: string; size: number; originalSize: number }) =>
    /\.(xml|rels)$/.test(part.name) &&
    (size += Math.max(part.size, part.originalSize)) <= MAX_UNPACKED_MEBIBYTES * 2 ** 20;
  let parts;
  try {
    parts = unzipSync(bytes, { filter });
  } catch {
    return null;
  }
  if (size > MAX_UNPACKED_MEBIBYTES * 2 ** 20)
    throw wholeFileError(
      file,
      `The workbook unpacks to more than ${MAX_UNPACKED_MEBIBYTES} MiB. ${SAVE_ALONE}`,
    );
  return parts;
}

/** NaN for a sheet with an address that is none. */
function cellsSpannedBy(part: Uint8Array): number {
  const xml = Buffer.from(part).toString('latin1');
  if (!xml.includes('sheetData')) return 0;
  // A row need not have an address.
  let rows = Math.max(1, xml.match(/[<:]row[\s/>]/g)?.length ?? 0);
  let columns = 1;
  for (const [, address = ''] of xml.matchAll(ADDRESSES)) {
    const [, letters = '', digits] = /^([A-Z]*)(\d+)$/.exec(address) ?? [];
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

/** A sheet that is a chart has no `data`. */
function asCsv(sheets: { sheet: string; data?: Value[][] }[], file: string): Sheet[] {
  let length = 0;
  // Many cells can share one long text, and many sheets one part.
  const count = (characters: number) => {
    if ((length += characters) > MAX_UNPACKED_MEBIBYTES * 2 ** 20)
      throw wholeFileError(file, `The workbook has too much text. ${SAVE_ALONE}`);
  };
  const cellOf = (value: Value) => {
    const text = value === null ? '' : String(value);
    count(text.length);
    return text === '' ? '' : `"${text.replaceAll('"', '""').replace(/[\r\n]+/g, ' ')}"`;
  };
  const lineOf = (row: Value[]) => {
    count(row.length + 1);
    return row.map(cellOf).join(',');
  };
  return sheets.flatMap(({ sheet, data }) =>
    data ? [{ name: sheet, csv: data.map(lineOf).join('\n') }] : [],
  );
}
