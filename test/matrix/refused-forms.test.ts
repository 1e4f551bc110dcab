import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { CATALOG } from '../../src/features';
import { loadMatrix } from '../../src/platform';
import { errorOf, header, parse, problemsOf, rows, shippedText, toText } from './support';

const starting = (...texts) => texts.map((text) => expect.stringContaining(text));
const withCaseEdit = (line) => shippedText.replace(/^Case,edit.*/m, line);

describe('a cell', () => {
  test.each([
    ['', 'is empty'],
    ['x', 'holds "x", which means yes to some people and no to others'],
    ['[X]', 'holds "[X]", which means yes to some'],
    ['?', 'holds "?", perhaps a mark lost in saving'],
    ['yes (own only)', 'holds "yes (own only)", but a cell cannot carry a condition'],
    ['是（仅自己）', 'holds "是（仅自己）", but a cell cannot carry a condition'],
    ['✓*', 'holds "✓*", but a cell cannot carry a condition'],
    ['✓ deny', 'holds "✓ deny"'],
    ['~~yes~~', 'holds "~~yes~~", which is neither'],
    ['<s>yes</s>', 'holds "<s>yes</s>", which is neither'],
    ['-', 'holds "-", which is neither'],
    ['-1', 'holds "-1", which is neither'],
    ['¹', 'holds "¹", which is neither'],
    ['constructor', 'holds "constructor", which is neither'],
    ['\x1b[2Jyes', 'holds "\uFFFD[2Jyes"'],
  ])('%j is not guessed', (cell, why) => {
    expect(problemsOf(withCaseEdit(`Case,edit,allow,allow,${cell},deny,deny`))).toEqual(
      starting(`5:5 The cell of Case.edit under workspace_admin ${why}`),
    );
  });
});

describe('a row', () => {
  const missing = '6:1 The row Case.edit is missing';
  test.each([
    ['Case,edit,allow,allow,deny,deny', ['5:7 The cell of Case.edit under no_workspace_role is']],
    ['Case,edit,allow,allow,allow,deny,deny,deny', ['5:8 "deny" stands outside the five columns']],
    ['', [missing]],
    ['Case,rename,1,1,0,0,0', ['5:2 Case has no action "rename"', missing]],
    ['Case,activate,1,1,0,0,0', ['5:2 Case has no action "activate"', missing]],
    ['Case,,1,1,0,0,0', ['5:2 This row of Case names no action', missing]],
    ['Cake,edit,1,1,0,0,0', ['5:1 There is no resource "Cake"', missing]],
    ['Case,read,1,1,1,1,1', ['5:2 The row Case.read repeats line 4', missing]],
    ['Case,edit (own only),1,1,1,1,1', ['5:2 The remark in "edit (own only)" may change']],
    ['Case,edit (delete),1,1,1,1,1', ['5:2 The remark in "edit (delete)" may change']],
    ['Case (plan),edit,1,1,1,1,1', ['5:1 The remark in "Case (plan)" may change']],
    ['Case,edit,"allow,allow,deny,deny,deny', ['5:3 A quotation mark is not closed']],
  ])('%j is refused by name', (line, expected) => {
    expect(problemsOf(withCaseEdit(line))).toEqual(starting(...expected));
  });

  test('does not inherit a resource across an unknown caption', () => {
    expect(problemsOf(withCaseEdit('Reports\n,edit,1,1,1,1,1'))).toContainEqual(
      expect.stringContaining('6:1 The row "edit" has no resource'),
    );
  });

  test.each(['Tenat,edit_matrix', 'Tenant,rename', 'Report,print,1', 'Report,print,x,x,x,x,x'])(
    '%j at the end is not taken for a footer',
    (line) => {
      expect(problemsOf(shippedText + line)).toEqual(starting('52:'));
    },
  );

  test('above the header is not taken for a title', () => {
    expect(problemsOf(`Case,edit,0,0,0,0,0\n${shippedText}`)).toEqual(
      starting('1:1 This row stands above the header'),
    );
  });

  test('with a cell too many or too few is refused wherever the notes stand', () => {
    const upTo = (max) => fc.nat({ max });
    const slip = fc.constantFrom([1], [0, 'allow'], [0, '']);
    const property = fc.property(upTo(49), upTo(7), upTo(4), slip, (at, notesAt, cell, change) => {
      const table = [header, ...rows].map((cells, line) =>
        cells.toSpliced(notesAt, 0, line === 0 ? 'Notes' : ''),
      );
      table[at + 1].splice(table[0].indexOf(header[cell + 2]), ...change);
      expect(problemsOf(toText(table))[0]).toMatch(new RegExp(`^${at + 2}:`));
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });
});

describe('a column', () => {
  const withColumn = (heading) =>
    toText([[...header, heading], ...rows.map((cells) => [...cells, 'deny'])]);

  test.each([
    [withColumn('Owner (old)'), '1:8 The heading owner repeats column 3'],
    [
      toText([['resource', 'action', 'owner'], ['', '', 'denied', ...header.slice(3)], ...rows]),
      '2:3 The remark',
    ],
    [withColumn('Guest'), '1:8 The column "Guest" holds yes and no'],
    [toText([header, ...rows].map((cells) => cells.slice(0, 6))), 'no_workspace_role is missing'],
    [shippedText.replace('owner', 'owner (non-owner)'), '1:3 The remark'],
    [shippedText.replace('owner', 'owner (denied)'), '1:3 The remark'],
    [shippedText.replace('owner', 'owner (1 = deny)'), '1:3 The remark'],
    [shippedText.replace('owner', 'owner (global admin)'), '1:3 The remark'],
  ])('is refused: case %#', (text, expected) => {
    expect(problemsOf(text)).toEqual(starting(expected));
  });

  test('that is misspelt is named beside the one that is missing', () => {
    expect(problemsOf(shippedText.replace('owner', 'ower'))[0]).toBe(
      '1:1 The column owner is missing. Add it, or rename "ower".',
    );
  });
});

test.each(['\n', '\r\n', '\r'])('lines are counted through quoted cells and %j', (lineEnd) => {
  const text = withCaseEdit('"Case\n(library)",edit,x,1,0,0,0\n\n,,,').replace(
    'Case,delete,deny',
    'Case,delete,',
  );
  expect(problemsOf(`sep=,\n${text}`.replaceAll('\n', lineEnd))).toEqual(
    starting('7:3 The cell of Case.edit', '10:3 The cell of Case.delete'),
  );
});

test('the message is one line: the first problem, and how many more', () => {
  expect(errorOf(() => parse(withCaseEdit('Case,edit,"may\nbe",,,0,0'))).message).toBe(
    'matrix.csv, line 5, column 3: The cell of Case.edit under owner holds "may be", which is ' +
      'neither yes nor no. Write allow or deny. (2 more: run `permatrix matrix check` on the file ' +
      'to see all.)',
  );
});

describe('a file', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'permatrix-'));
  const file = path.join(folder, 'rights.csv');
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ['is empty', '', /is empty/],
    ['has only a BOM', '\uFEFF\r\n', /is empty/],
    ['is too large', 'a'.repeat(1024 * 1024 + 1), /limit of 1 MiB/],
    ['is too long', 'a\n'.repeat(5001), /limit of 5000 lines/],
    ['is a broken .xlsx', Buffer.from('504b030414000600', 'hex'), /workbook.*Save As.*CSV UTF-8/],
    ['is an .xls', Buffer.from('d0cf11e0a1b11ae100', 'hex'), /workbook.*Save As.*CSV UTF-8/],
    ['is an XML workbook', '<?xml version="1.0"?><Workbook/>', /workbook.*CSV UTF-8/],
    ['is binary', Buffer.from('89504e470000000d', 'hex'), /not text/],
    ['has no header', toText(rows), /No header.*resource, action, owner/],
  ])('that %s is named, with what to do', async (_, content, advice) => {
    writeFileSync(file, content);
    const { message } = await loadMatrix(CATALOG.model, file).catch((error) => error);
    expect(message).toMatch(advice);
    expect(message).toContain(`${file}: `);
  });

  test('that is missing, or a folder, is said to be so', async () => {
    await expect(loadMatrix(CATALOG.model, path.join(folder, 'other.csv'))).rejects.toThrow(
      /other\.csv: There is no such/,
    );
    await expect(loadMatrix(CATALOG.model, folder)).rejects.toThrow(/is a folder/);
  });
});
