import fc from 'fast-check';
import { CATALOG } from '../../src/features';
import { loadMatrix } from '../../src/platform';
import { matrixToCsv, ROWS, showMatrix } from '../support/our-model';
import { anyMatrix, header, parse, rows, shipped, shippedText, toGb18030, toText } from './support';

const spelt = (table, yes, no) =>
  table.map((cells) => cells.map((cell) => ({ allow: yes, deny: no })[cell] ?? cell));
const merged = (table) =>
  table.map(([resource, ...rest], at) => [
    resource === table[at - 1]?.[0] ? '' : resource,
    ...rest,
  ]);
const renamed = (names) => rows.map((cells) => cells.map((cell) => names[cell] ?? cell));
const markdown = (table) => table.map((cells) => `| ${cells.join(' | ')} |\n`).join('');

const chineseHeader = [
  '资源',
  '操作',
  '对象（资源）的所有者',
  '全局管理员\n（非所有者）',
  '工作区管理员【非所有者】',
  '工作区成员',
  '无工作区角色',
];
const chinese = toText([['权限表'], [], chineseHeader, ...merged(spelt(rows, '是', '否'))]);

test('without a file, the shipped matrix is loaded', async () => {
  expect(await loadMatrix(CATALOG.model)).toEqual(shipped);
});

test.each([
  ['UTF-8', Buffer.from(chinese)],
  ['UTF-8 with a BOM', Buffer.from(`\uFEFF${chinese}`)],
  ['UTF-16LE with a BOM', Buffer.from(`\uFEFF${chinese}`, 'utf16le')],
  ['UTF-16BE with a BOM', Buffer.from(`\uFEFF${chinese}`, 'utf16le').swap16()],
  ['UTF-16LE', Buffer.from(chinese, 'utf16le')],
  ['UTF-16BE', Buffer.from(chinese, 'utf16le').swap16()],
  ['GB18030', toGb18030(chinese)],
  ['Windows-1252', Buffer.from(`Révisé\n${shippedText}`, 'latin1')],
])('the encoding %s', (_, bytes) => {
  expect(parse(bytes)).toEqual(shipped);
});

test.each([
  ['Yes', 'No'],
  ['TRUE', 'FALSE'],
  ['1', '0'],
  ['Y', 'N'],
  ['允许', '不允许'],
  ['√', '×'],
  ['✔\uFE0F', '✖\uFE0F'],
  ['✅ allow', '❌ deny'],
  ['(tick)', '(error)'],
  ['ＹＥＳ', '　ｎｏ　'],
  ['**yes**', '<b>no</b>&nbsp;'],
  ['Allowed.', 'Not allowed.'],
])('the spellings %s and %s', (yes, no) => {
  expect(parse(toText([header, ...spelt(rows, yes, no)]))).toEqual(shipped);
});

test.each(
  Object.entries({
    "Excel's sep= line": `sep=;\r\n${toText([header, ...rows], ';', '\r\n')}`,
    'a declared delimiter of its own': `sep=^\n${toText([header, ...rows], '^')}`,
    'full-width commas': toText([header, ...rows], '，'),
    'spaces after commas': shippedText.replaceAll(',', ', ').replaceAll('allow', '"allow"'),
    'a title with other delimiters': `Rights, by role, "V2"\n${toText([header, ...rows], ';')}`,
    'a footer': `${shippedText}\nReviewed in March\n`,
    'a footer of several cells': `${shippedText}Approved by,Li\nVersion,1\n,Next review,May\n`,
    'a header of two rows, most of it in the upper': toText([
      ['Resource', 'Action', 'Owner', 'Global admin', 'Workspace', '', 'No workspace role'],
      ['', '', '', 'not the owner', 'Admin', 'Member'],
      ...rows,
    ]),
    'many empty rows at the end': shippedText + ',,,,,,\n'.repeat(60_000),
    'a header on every page': toText([header, ...rows.slice(0, 20), header, ...rows.slice(20)]),
    'an empty first column': toText([header, ...rows].map((cells) => ['', ...cells])),
    'numbered rows': toText([header, ...rows].map((cells, at) => [`${at || '#'}`, ...cells])),
    'notes without a heading': shippedText.replace(/^Case,edit.*/m, '$&,ask Li, then Bo'),
    'a resource on a row of its own': toText([
      header,
      ...merged(rows).flatMap(([name, ...rest]) => [[name], ['', ...rest]]),
    ]),
    'remarks in brackets': toText([
      ['RESOURCE', 'Action', 'Owner (所有者)', 'Global Admin (non-owner)', ...header.slice(4)],
      ...renamed({
        edit: 'Edit (update)',
        list_all_status: 'list (all status)',
        NotificationReceiver: 'Notification Receiver\n[planned]',
      }),
    ]),
    'Chinese resources and actions': toText([
      header,
      ...renamed({ Pipeline: '流水线', User: '用户', list: '列表', edit: '编辑', disable: '禁用' }),
    ]),
    'a Markdown page': `# Rights\n\nBy role, mostly.\n\n${markdown([
      [...header, 'Notes'],
      header.map(() => ':-:'),
      ...rows.map(([name, action, ...cells]) => [
        `**${name}**`,
        action.replaceAll('_', '\\_'),
        ...cells,
        'this \\| no',
      ]),
    ])}<!--\n${markdown([rows[0]])}-->\n`,
    'Markdown without outer borders': toText([header, ['---', '---'], ...rows], ' | '),
  }),
)('%s', (_, text) => {
  expect(parse(text)).toEqual(shipped);
});

test('any matrix loads back from any order, delimiter and line ending', () => {
  const orderOf = (length) => fc.shuffledSubarray([...Array(length).keys()], { minLength: length });
  const property = fc.property(
    anyMatrix,
    orderOf(ROWS.length),
    orderOf(header.length + 1),
    fc.constantFrom(',', ';', '\t'),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.constantFrom('', 'a, b; c\t| d', 'two\nlines', 'a "quote"'),
    (matrix, rowOrder, columnOrder, delimiter, lineEnd, note) => {
      const lines = matrixToCsv(matrix).trim().split('\n').slice(1);
      const order = rowOrder.filter((at) => at < lines.length);
      const body = merged(order.map((at) => [...lines[at].split(','), note]));
      const table = [[...header, 'Notes'], ...body].map((cells) =>
        columnOrder.map((at) => cells[at]),
      );
      expect(parse(toText(table, delimiter, lineEnd))).toEqual(matrix);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test.each(['markdown', 'csv'])('any matrix loads back from what show prints as %s', (format) => {
  const property = fc.property(anyMatrix, (matrix) => {
    expect(parse(showMatrix(matrix, format))).toEqual(matrix);
  });
  fc.assert(property, { seed: 2, numRuns: 20 });
});
