import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { CATALOG } from '../../src/features';
import { loadMatrix } from '../../src/platform';
import { header, rows, shipped } from './support';

const folder = mkdtempSync(path.join(tmpdir(), 'permatrix-'));
afterAll(() => rmSync(folder, { recursive: true }));

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TABLE = [header, ...rows];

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

const rowsXml = (table) =>
  table
    .map((cells, row) => {
      const inner = cells.map((value, at) => cellXml(value, `${'ABCDEFGHIJ'[at]}${row + 1}`));
      return `<row r="${row + 1}">${inner.join('')}</row>`;
    })
    .join('');

/** Each sheet is a table, or the XML of its rows. */
function workbook(sheets, otherParts = {}) {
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
    parts[`xl/worksheets/sheet${at + 1}.xml`] =
      `<worksheet xmlns="${MAIN}" xmlns:r="${RELATION}"><sheetData>${Array.isArray(sheet) ? rowsXml(sheet) : sheet}</sheetData></worksheet>`;
  const packed = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(packed), { level: 1 }));
}

function load(bytes) {
  writeFileSync(path.join(folder, 'matrix.xlsx'), bytes);
  return loadMatrix(CATALOG.model, path.join(folder, 'matrix.xlsx'));
}

const spelt = (yes, no) =>
  TABLE.map((cells) => cells.map((cell) => ({ allow: yes, deny: no })[cell] ?? cell));
const withCell = (value) => TABLE.with(4, TABLE[4].with(2, value));

test.each([
  ['words', { Matrix: TABLE }],
  ['TRUE and FALSE', { Matrix: spelt(true, false) }],
  ['1 and 0', { Matrix: spelt(1, 0) }],
  ['ticks below a title and an empty row', { Matrix: [['权限表'], [], ...spelt('✓', '✗')] }],
  ["a formula's stored result", { Matrix: withCell({ xml: 't="str"><f>C2</f><v>allow</v>' }) }],
  ['other sheets around it', { Notes: [['Read me']], Matrix: TABLE, Empty: [] }],
])('a workbook with %s is read', async (_, sheets) => {
  expect(await load(workbook(sheets))).toEqual(shipped);
});

test.each([
  [
    'a bad cell',
    { Notes: [], Ours: [[], ...withCell('maybe')] },
    /sheet "Ours", line 6, column 3: .*"maybe"/,
  ],
  ['an empty cell', { Ours: withCell('') }, /line 5, column 3/],
  ['a formula without a result', { Ours: withCell({ xml: '><f>C2</f>' }) }, /line 5, column 3/],
  ['two matrices', { Old: TABLE, New: TABLE }, /"Old" and "New" each hold a matrix/],
  ['no matrix', { Notes: [['Read me']] }, /sheet "Notes"/],
  [
    'a cell at its far end',
    { Far: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' },
    /span more than 5000000 cells/,
  ],
])('a workbook with %s is refused', async (_, sheets, message) => {
  await expect(load(workbook(sheets))).rejects.toThrow(message);
});

describe('a small file that unpacks to a great deal', () => {
  const filler = (mebibytes) => ' '.repeat(mebibytes * 2 ** 20);

  test('is refused by the sizes of all its parts together', async () => {
    const bytes = workbook({ Matrix: TABLE }, { 'a.xml': filler(11), 'b.xml': filler(11) });
    await expect(load(bytes)).rejects.toThrow('unpacks to more than 20 MiB');
  });

  test('is not unpacked past a size that it understates', async () => {
    const bytes = workbook({ Matrix: filler(21) + rowsXml(TABLE) });
    const lastEntry = bytes.lastIndexOf('PK\x01\x02');
    bytes.writeUInt32LE(1000, lastEntry + 24);
    await expect(load(bytes)).rejects.toThrow(/cannot be read|header/);
  });

  test('is refused when rows without addresses follow a wide one', async () => {
    const sheet = `<row><c r="XFD1"><v>1</v></c></row>${'<row/>'.repeat(1000)}`;
    await expect(load(workbook({ Wide: sheet }))).rejects.toThrow('span more than');
  });

  test('is refused when many sheets share one part', async () => {
    const sheets = '<sheet name="Again" r:id="s1"/>'.repeat(30);
    const parts = { 'xl/workbook.xml': `<workbook><sheets>${sheets}</sheets></workbook>` };
    const bytes = workbook({ Long: [['x'.repeat(2 ** 20)]] }, parts);
    await expect(load(bytes)).rejects.toThrow('too much text');
  });

  test('is refused when many cells share one long text', async () => {
    const shared = {
      'xl/sharedStrings.xml': `<sst xmlns="${MAIN}"><si><t>${'x'.repeat(2 ** 20)}</t></si></sst>`,
    };
    const table = Array(30).fill([{ xml: 't="s"><v>0</v>' }]);
    await expect(load(workbook({ Long: table }, shared))).rejects.toThrow('too much text');
  });
});

test('a sheet that holds no cells, as a chart does, is passed over', async () => {
  const sheets = '<sheet name="Chart" r:id="chart"/><sheet name="Matrix" r:id="s1"/>';
  const parts = { 'xl/workbook.xml': `<workbook><sheets>${sheets}</sheets></workbook>` };
  expect(await load(workbook({ Matrix: TABLE }, parts))).toEqual(shipped);
});

test('a workbook that is cut short is refused as one', async () => {
  await expect(load(workbook({ Matrix: TABLE }).subarray(0, 900))).rejects.toThrow(
    'a damaged workbook',
  );
});
