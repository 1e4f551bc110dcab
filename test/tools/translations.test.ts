import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { sentenceOf, UNKNOWN_ACTION } from '../../console/src/pages/oversight/audit-actions';
import { CHINESE } from '../../console/src/words/chinese';
import { serverTextInChinese } from '../../console/src/words/chinese/server';
import { packageFile } from '../../src/platform';
import { call, refusal, schema } from '../access/support/calls';
import { useApp } from '../access/support/shared-app';

const app = useApp();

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

test('the refusals that people meet often are translated as the server words them', async () => {
  const { tenant, admin, lead, owner, outsider, workspace, pipeline, testCase } = await app.world();
  const login = { tenant: tenant.slug, email: outsider.email };
  const inWorkspace = { workspaceId: workspace.id, name: 'Sample', pipelineIds: [] };
  const empty = await call(
    owner,
    'createPipeline',
    { input: { workspaceId: workspace.id, name: 'Empty', caseIds: [] } },
    'id',
  );
  const asking = { workspaceKey: 'Y2K', role: 'MEMBER', reason: 'Sample' };
  const request = await call(outsider, 'requestWorkspaceAccess', asking, 'id');
  await call(outsider, 'withdrawAccessRequest', { id: request.id }, 'id');
  await call(admin, 'startCertification', {}, 'id');
  const refusals = [
    [app.anonymous, 'login', { ...login, password: 'a wrong password' }],
    [app.anonymous, 'resetPassword', { token: 'used', password: 'a sample password' }],
    [owner, 'changePassword', { currentPassword: 'a wrong password', newPassword: 'short' }],
    [
      owner,
      'changePassword',
      { currentPassword: 'a wrong password', newPassword: 'a sample password' },
    ],
    [owner, 'inviteUser', { email: 'no address' }],
    [owner, 'inviteUser', { email: admin.email }],
    [owner, 'createCase', { input: { name: ' ' } }],
    [owner, 'createCase', { input: { name: 'x'.repeat(300) } }],
    [owner, 'caseByKey', { key: 'NONE' }],
    [owner, 'pipeline', { id: 'gone' }],
    [owner, 'triggerPipeline', { id: empty.id }],
    [owner, 'updatePipeline', { id: pipeline.id, input: { name: 'Stale', expectedVersion: 9 } }],
    [owner, 'updatePipeline', { id: pipeline.id, input: { ownerId: outsider.id } }],
    [owner, 'createPlan', { input: { ...inWorkspace, schedule: 'daily' } }],
    [owner, 'createPlan', { input: { ...inWorkspace, schedule: '@daily', timezone: 'Mars' } }],
    [
      owner,
      'createNotificationReceiver',
      { input: { name: 'Sample', kind: 'WEBHOOK', address: 'x' } },
    ],
    [admin, 'deleteCase', { id: testCase.id }],
    [admin, 'createWorkspace', { input: { name: 'Sample', key: 'Y2K' } }],
    [admin, 'createWorkspace', { input: { name: 'Sample', key: '!' } }],
    [admin, 'suspendUser', { id: admin.id }],
    [admin, 'resumeUser', { id: owner.id }],
    [lead, 'leaveWorkspace', { workspaceId: workspace.id }],
    [admin, 'assignGlobalAdmin', { userId: owner.id, expiresAt: new Date(0).toISOString() }],
    [outsider, 'requestWorkspaceAccess', { ...asking, workspaceKey: '!' }],
    [outsider, 'requestWorkspaceAccess', { ...asking, reason: ' ' }],
    [lead, 'approveAccessRequest', { id: request.id }],
    [admin, 'startCertification', {}],
  ];
  const messages = [];
  for (const [person, name, args] of refusals)
    messages.push((await refusal(person, name, args)).message);
  expect(
    messages.filter((message) => !/\p{Script=Han}/u.test(serverTextInChinese(message) ?? '')),
  ).toEqual([]);
  expect(serverTextInChinese(messages[2])).toBe('新密码须为 12 至 256 个字符。');
});
