import { strToU8, zipSync } from 'fflate';

export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A string is text, and `{ xml }` is the rest of the cell's element as it stands. */
function cellXml(value, address) {
  if (value === '') return '';
  const text = `t="inlineStr"><is><t>${value}</t></is>`;
  const rest = {
    string: text,
    boolean: `t="b"><v>${Number(value)}</v>`,
    number: `><v>${value}</v>`,
  };
  return `<c r="${address}" ${value.xml ?? rest[typeof value]}</c>`;
}

export const rowsXml = (table) =>
  table
    .map((cells, row) => {
      const inner = cells.map((value, at) => cellXml(value, `${'ABCDEFGHIJ'[at]}${row + 1}`));
      return `<row r="${row + 1}">${inner.join('')}</row>`;
    })
    .join('');

function sheetXml(sheet) {
  const { cells = sheet, merged = [] } = sheet;
  const ranges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
  const data = `<sheetData>${Array.isArray(cells) ? rowsXml(cells) : cells}</sheetData>`;
  return `<worksheet xmlns="${MAIN}" xmlns:r="${RELATION}">${data}<mergeCells>${ranges}</mergeCells></worksheet>`;
}

/** Each sheet is a table, the XML of its rows, or one of these as `cells` beside `merged` ranges. */
export function workbook(sheets, otherParts = {}) {
  const each = (write) =>
    Object.keys(sheets)
      .map((name, at) => write(name, at + 1))
      .join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="s${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_name, n) => `<Relationship Id="s${n}" Type="${RELATION}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    ...otherParts,
  };
  for (const [at, sheet] of Object.values(sheets).entries())
    parts[`xl/worksheets/sheet${at + 1}.xml`] = sheetXml(sheet);
  const packed = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(packed), { level: 1 }));
}
