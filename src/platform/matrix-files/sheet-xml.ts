// What read-excel-file does not tell, or has to be spared, is taken from the workbook's XML here.

/** The files of a workbook by their paths, with one character for each byte. */
export type Parts = Partial<Record<string, string>>;

/** Counted from 1. */
export interface Address {
  row: number;
  column: number;
}

/** The attribute `r`, under any prefix. Excel's `xmlns:r` is no such attribute. */
const ADDRESSES = /(?:[\s"']|(?<!\sxmlns):)r\s*=\s*["']([^"']{0,20})/g;
const EMPTY_CELLS = /<(?:\w+:)?c\s[^<>]*\/>/g;

/** Its row is NaN for an address that is none. */
function addressOf(text: string): Address {
  const [, letters = '', digits] = /^([A-Z]*)(\d+)$/.exec(text) ?? [];
  const column = Array.from(letters).reduce((sum, it) => sum * 26 + it.charCodeAt(0) - 64, 0);
  return { row: Number(digits), column };
}

/** Spreadsheets save what was only formatted, as LibreOffice does with row 1,048,576. */
export function withoutEmptyCells(xml: string): string {
  if (!xml.includes('sheetData')) return xml;
  const end = xml.search(/<\/(?:\w+:)?sheetData>/);
  const lastValue = Math.max(xml.lastIndexOf('v>', end), xml.lastIndexOf('is>', end), 0);
  const emptyRows = xml.slice(lastValue, Math.max(end, 0)).search(/<(?:\w+:)?row[\s/>]/);
  const kept = emptyRows < 0 ? xml : xml.slice(0, lastValue + emptyRows) + xml.slice(end);
  return kept.replace(EMPTY_CELLS, '');
}

const ERROR_TYPES = /(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']/g;
const FORMULAS_WITHOUT_RESULT =
  /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f\b[^<]*(?:<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/g;

/** The reader would give a cell such as #N/A, or a formula that was never worked out, as empty. */
export const withErrorsAsText = (xml: string) =>
  xml
    .replace(ERROR_TYPES, '$1"str"')
    .replace(FORMULAS_WITHOUT_RESULT, '<c $1 t="str"><v>#FORMULA!</v></c>');

/** LibreOffice writes "true", which the reader misses. Each date would be four years early. */
export const withPlainEpoch = (xml: string) => xml.replace('date1904="true"', 'date1904="1"');

/** NaN for a sheet with an address that is none. */
export function cellsSpannedBy(xml: string): number {
  if (!xml.includes('sheetData')) return 0;
  // A row need not have an address.
  let rows = Math.max(1, xml.match(/[<:]row[\s/>]/g)?.length ?? 0);
  let columns = 1;
  for (const [, address = ''] of xml.matchAll(ADDRESSES)) {
    const { row, column } = addressOf(address);
    rows = Math.max(rows, row);
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

/** The first and last cell of each merged cell in the workbook's sheet at this index. */
export function mergedRanges(parts: Parts, index: number): [Address, Address][] | undefined {
  const sheets = tags(parts['xl/workbook.xml'], 'sheet').filter((tag) => attribute(tag, 'name'));
  const id = attribute(sheets[index], 'id');
  const relations = tags(parts['xl/_rels/workbook.xml.rels'], 'Relationship');
  const target = attribute(
    relations.findLast((tag) => attribute(tag, 'Id') === id),
    'Target',
  );
  const path = Buffer.from(target, 'latin1').toString();
  const xml = parts[path.startsWith('/') ? path.slice(1) : `xl/${path}`];
  if (xml === undefined) return undefined;
  const ranges = new Set(tags(xml, 'mergeCell').map((tag) => attribute(tag, 'ref')));
  return [...ranges].map((range) => {
    const [first = '', last = first] = range.replaceAll('$', '').toUpperCase().split(':');
    return [addressOf(first), addressOf(last)];
  });
}

const tags = (xml: string | undefined, name: string): string[] =>
  xml?.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<]*`, 'g')) ?? [];

const attribute = (tag: string | undefined, name: string): string =>
  new RegExp(`[\\s:]${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag ?? '')?.[2] ?? '';
