import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { CATALOG } from '../../src/features';
import { loadMatrix } from '../../src/platform';
import { MAIN, rowsXml, workbook } from '../support/workbooks';
import { header, rows, shipped, shippedWith } from './support';

const folder = mkdtempSync(path.join(tmpdir(), 'permatrix-'));
afterAll(() => rmSync(folder, { recursive: true }));

const TABLE = [header, ...rows];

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
  ['an empty last row', { Matrix: `${rowsXml(TABLE)}<row r="1048576" ht="12.8"></row>` }],
  [
    'a formatted last cell, and a sheet that is only formatted',
    {
      Matrix: `${rowsXml(TABLE)}<row r="1048576"><c r="XFD1048576" s="1"/></row>`,
      Blank: '<row r="1"><c r="G1" s="1"/></row><row r="1048576"/>',
    },
  ],
  [
    'a change log, a to-do list and a summary',
    {
      Log: [
        ['Date', 'Resource', 'Action', 'From', 'To'],
        ...rows.map(([resource, action]) => ['May', resource, action, 'allow', 'deny']),
      ],
      Changed: [
        ['Date', ...header],
        ['May', ...rows[3]],
      ],
      Matrix: TABLE,
      Tasks: [
        ['Action', 'Owner'],
        ['Review it', 'Li'],
      ],
      Summary: [header.toSpliced(1, 1), ['Case', 4, 5, 3, 3, 3]],
    },
  ],
  [
    'a header of two rows',
    {
      Matrix: {
        cells: [['Resource', 'Action', 'Roles'], ['', '', ...header.slice(2)], ...rows],
        merged: ['A1:A2', 'B1:B2', 'C1:G1'],
      },
    },
  ],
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
  ['a second matrix that is unfinished', { Old: TABLE, New: TABLE.slice(0, 4) }, /each hold/],
  [
    'a second matrix in other marks',
    { Old: TABLE, New: spelt('x', '').with(0, [...header, 'Notes']) },
    /each hold/,
  ],
  [
    'a second matrix under other headings',
    { Old: TABLE, New: TABLE.with(0, ['Resource', 'Action', ...'ABCDE']) },
    /each hold/,
  ],
  ['no matrix', { Notes: [['Read me']] }, /sheet "Notes"/],
  [
    'a cell at its far end',
    { Far: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' },
    /span more than 5000000 cells/,
  ],
])('a workbook with %s is refused', async (_, sheets, message) => {
  await expect(load(workbook(sheets))).rejects.toThrow(message);
});

describe('a merged cell', () => {
  // Row 5 is Case.edit: allow, allow, deny, deny, deny. Row 6 is Case.delete: deny, allow, deny, …
  const merging = (merged, cells = TABLE) =>
    load(workbook({ Notes: { cells: [['Read me']], merged: ['C2:G9'] }, Ours: { cells, merged } }));
  const withText = (row, column, text) => TABLE.with(row, TABLE[row].with(column, text));

  test.each(['allow', 'deny', ''])('counts as it is shown when it hides %j', async (hidden) => {
    expect(await merging(['E5:F5'], withText(4, 5, hidden))).toEqual(shipped);
    expect(await merging(['E5:E6'], withText(5, 4, hidden))).toEqual(shipped);
  });

  test('counts for each row and column that it covers', async () => {
    const columns = ['OWNER', 'GLOBAL_ADMIN'];
    expect(await merging(['C5:D6'])).toEqual(shippedWith({ CASE_DELETE: columns }));
  });

  test('hides an old resource, and a row under a caption', async () => {
    expect(await merging(['A2:A6'], withText(3, 0, 'Plan'))).toEqual(shipped);
    const hidden = ['Tenant', 'edit_matrix', ...Array(5).fill('allow')];
    expect(await merging(['A52:G52'], [...TABLE, hidden])).toEqual(shipped);
  });

  test('with the number 1 beside the rows is no yes', async () => {
    const numbered = TABLE.map((cells, at) => [...cells, { 1: 1, 20: 2, 40: 3 }[at] ?? '']);
    expect(await merging(['H2:H20'], numbered)).toEqual(shipped);
  });

  test.each([
    ['shows nothing', ['C5:D5'], withText(4, 2, ''), /line 5, column 3: .* is empty/],
    ['hides an action', ['B5:B6'], TABLE, /line 6, column 2: .* names no action/],
    ['hides a heading', ['C1:D1'], TABLE, /global_admin is missing/],
    ['overlaps another', ['C5:D5', 'D5:E5'], TABLE, /cannot be read/],
    ['has no proper address', ['C:D'], TABLE, /cannot be read/],
  ])('is refused when it %s', async (_, merged, cells, message) => {
    await expect(merging(merged, cells)).rejects.toThrow(message);
  });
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
    const sheet = `<row><c r="XFD1"><v>1</v></c></row>${'<row/>'.repeat(1000)}<row><c><v>1</v></c></row>`;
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
