import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { sentenceOf, UNKNOWN_ACTION } from '../../console/src/pages/oversight/audit-actions';
import { CHINESE } from '../../console/src/words/chinese';
import { packageFile } from '../../src/platform';
import { schema } from '../access/support/calls';

function nodesOf(file) {
  const nodes = [];
  const visit = (node) => void (nodes.push(node), ts.forEachChild(node, visit));
  const text = readFileSync(packageFile('console/src', file), 'utf8');
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return nodes;
}

const nodes = readdirSync(packageFile('console/src'), { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.tsx?$/.test(file) && !/^(generated|words\/chinese)/.test(file))
  .flatMap(nodesOf);
const literals = nodes.filter(ts.isStringLiteral);

test('every text of the console has its Chinese, and no Chinese is left over', () => {
  const asked = literals.filter(
    ({ parent }) => ts.isCallExpression(parent) && /^(t|rich)$/.test(parent.expression.getText()),
  );
  expect(asked.length).toBeGreaterThan(300);
  expect(asked.map(({ text }) => text).filter((text) => !(text in CHINESE))).toEqual([]);
  const used = new Set(literals.map(({ text }) => text));
  expect(Object.keys(CHINESE).filter((text) => !used.has(text))).toEqual([]);
});

test('no words stand in the markup untranslated', () => {
  const SHOWN = /^(label|title|lead|hint|done|submit|empty|none|noun|placeholder|aria-label)$/;
  const bare = [
    ...nodes.filter(ts.isJsxText),
    ...literals.filter(
      ({ parent }) => ts.isJsxAttribute(parent) && SHOWN.test(parent.name.getText()),
    ),
  ];
  expect(
    bare
      .map(({ text }) => text.trim())
      .filter((text) => /\p{L}/u.test(text))
      .sort(),
  ).toEqual(['GraphiQL', 'Permatrix']);
});

test('a translation has the same blanks as its English', () => {
  const blanksOf = (text) =>
    new Set(text.replace(/(true|one|other) \{/g, ' ').match(/(?<=\{)\w+(?=[,}])|<\/?\w+>/g));
  for (const [english, chinese] of Object.entries(CHINESE))
    expect([english, blanksOf(chinese)]).toEqual([english, blanksOf(english)]);
});

test('the audit log has a sentence for every action', () => {
  const { AuditEvent, Mutation } = schema.getTypeMap();
  const others = AuditEvent.getFields().action.description.match(/(?<=`)\w+(?=`)/g);
  const actions = [
    ...Object.keys(Mutation.getFields()).filter((name) => name !== 'effects'),
    ...others,
  ];
  expect(others).toContain('firePlan');
  expect(actions.filter((action) => sentenceOf(action).text === UNKNOWN_ACTION)).toEqual([]);
});
