import { readdirSync, readFileSync } from 'node:fs';
import { getNamedType, isInputObjectType } from 'graphql';
import { personOf } from '../../src/access';
import { reasonSentence } from '../../src/access/reason';
import { buildMatrix, modelOf, Principal, reasonFor } from '../../src/engine';
import { CATALOG as FEATURES } from '../../src/features';
import { packageFile } from '../../src/platform';
import { BLANK, inEnglish, inLanguage, say, storedSentence, term } from '../../src/words';
import { CATALOG } from '../../src/words/catalog';
import { STORED } from '../../src/words/stored';
import { modelWith } from '../../src/access/tenant-matrix';
import { call, refusal, schema } from '../access/support/calls';
import { useApp } from '../access/support/shared-app';

const app = useApp();
const HAN = /\p{Script=Han}/u;
const inChinese = (sentence) => inLanguage('ZH_CN', sentence);
const blanksOf = (text) => new Set([...text.matchAll(BLANK)].map(([, , name]) => name));

const textsIn = (folder) =>
  readdirSync(packageFile(folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ts|graphql)$/.test(file) && !/^(generated|engine)/.test(file))
    .map((file) => ({ file, text: readFileSync(packageFile(folder, file), 'utf8') }));
const sources = textsIn('src');
const matchesIn = (files, pattern) =>
  files.flatMap(({ text }) => [...text.matchAll(pattern)].map(([, found]) => found));

describe('the catalog', () => {
  test('has Chinese wherever the English has words, with the same blanks', () => {
    const wrong = Object.entries(CATALOG).filter(([, [english, chinese]]) => {
      const hasWords = /[a-z]{3}/.test(english.replace(BLANK, ''));
      const blanks = [blanksOf(english), blanksOf(chinese)].map((each) => [...each].sort().join());
      return (hasWords && !HAN.test(chinese)) || blanks[0] !== blanks[1];
    });
    // These leave out what only a programmer could use.
    expect(wrong.map(([code]) => code)).toEqual(['WRONG_TYPE', 'RATE_LIMITED']);
  });

  test('has each code once, and none that is left over', () => {
    const own = sources.filter(({ file }) => file.startsWith('words'));
    const codes = matchesIn(own, /^ {2}([A-Z_]+): \[/gm);
    expect(codes.sort()).toEqual(Object.keys(CATALOG).sort());
    const used = new Set(matchesIn(sources, /'([A-Z_]+)'/g));
    expect(codes.filter((code) => !used.has(code))).toEqual([]);
  });

  test('has Chinese for each row, id, argument that is refused, and action that a token lacks', () => {
    const { Query, Mutation, ...others } = schema.getTypeMap();
    const inputs = [
      ...[Query, Mutation].flatMap((root) =>
        Object.values(root.getFields()).flatMap(({ args }) => args),
      ),
      ...Object.values(others)
        .filter(isInputObjectType)
        .flatMap((type) => Object.values(type.getFields())),
    ];
    const names = [
      ...FEATURES.model.rows.flatMap(({ resource, action }) => [resource, action]),
      ...inputs.filter(({ type }) => getNamedType(type).name === 'ID').map(({ name }) => name),
      ...matchesIn(sources, /\b(?:badInput|notFound)\(\s*'(\w+)'/g),
      ...matchesIn(textsIn('schema'), /@tokens\([^)]*action: "([^"]+)"/g),
    ];
    expect(names).toEqual(expect.arrayContaining(['successorId', 'schedule', 'manage tokens']));
    expect([...new Set(names)].filter((name) => !HAN.test(inChinese(term(name))))).toEqual([]);
  });
});

test('ErrorCode has each code that the server gives an error', () => {
  const known = schema
    .getType('ErrorCode')
    .getValues()
    .map(({ name }) => name);
  const given = matchesIn(sources, /extensions: \{ code: '(\w+)'/g);
  expect(given).toContain('STREAM_INTERRUPTED');
  expect(given.filter((code) => !known.includes(code))).toEqual([]);
});

test('a parameter stays text, whatever it holds', () => {
  const key = '{key} $& {#key}';
  expect(inEnglish(say('KEY_TAKEN', { key }))).toBe(`The key ${key} is taken. Choose another.`);
  expect(inChinese(term('constructor'))).toBe('constructor');
});

test('a stored reason gives its sentence back, and a person’s own gives none', () => {
  for (const [code, [english]] of Object.entries(STORED)) {
    const parameters = Object.fromEntries(
      [...blanksOf(english)].map((name) => [name, `a (${name})`]),
    );
    delete parameters.id;
    const sentence = {
      code,
      parameters: { ...parameters, ...(/{id}/.test(english) && { id: 'x' }) },
    };
    expect(storedSentence(inEnglish(sentence))).toEqual(sentence);
  }
  expect(storedSentence('Wrong password, said she')).toBeNull();
});

test('a reason’s English is the engine’s, and its Chinese has none', () => {
  const own = [
    { key: 'r1', scope: 'WORKSPACE' },
    { key: 'r2', scope: 'TENANT' },
  ];
  let cell = 0;
  const matrices = [
    () => true,
    (row) => row.permission === 'TENANT_ACCESS',
    () => ++cell % 3 > 0,
  ].map((allows) => buildMatrix(modelWith(FEATURES.model, own), allows));
  const people = [
    {},
    { status: 'SUSPENDED' },
    { tenantId: 'other' },
    { isGlobalAdmin: true, ownsTenant: true, roles: [['w', 'ADMIN']] },
    { roles: [['w', 'MEMBER']], ownRoles: [{ roleKey: 'r1', workspaceId: 'w' }] },
    { ownRoles: [{ roleKey: 'r2', workspaceId: null }] },
    { roles: [['w', 'MEMBER']], serviceWorkspaceId: 'w' },
    { roles: [['w', 'MEMBER']], limits: { groups: ['elsewhere'] } },
  ].map((fields) => personOf({ id: 'me', tenantId: 't', ...fields }));
  const codes = new Set();
  for (const matrix of matrices)
    for (const person of people)
      for (const { permission, toward } of modelOf(FEATURES.model, matrix).rows)
        for (const [id, key] of [['me', 'Y2K'], ['someone']]) {
          const principal = new Principal(FEATURES.model, matrix, person);
          const object = {
            id: toward === 'User' ? id : 'w',
            tenantId: 't',
            ownerId: id,
            workspaceId: 'w',
          };
          const facts = principal.factsToward(permission, {
            object,
            group: { ...object, id: 'w' },
          });
          const sentence = reasonSentence(principal, permission, facts, { who: 'they', key });
          codes.add(sentence.code);
          expect([inEnglish(sentence), inChinese(sentence).match(/[a-z]{2,}/)]).toEqual([
            reasonFor(principal, permission, facts, { who: 'they', groupName: key }),
            null,
          ]);
        }
  expect([...codes]).toEqual(
    expect.arrayContaining(['DECIDED', 'PERSON_NOT_ACTIVE', 'OTHER_TENANT', 'TOKEN_LIMITED']),
  );
});

test('each error has its message as a sentence', async () => {
  const { admin, owner, member, workspace, pipeline, testCase } = await app.world();
  const plan = {
    workspaceId: workspace.id,
    name: 'Sample',
    pipelineIds: [],
    schedule: '61 * * * *',
  };
  const errors = [];
  for (const [person, name, args] of [
    [owner, 'changePassword', { currentPassword: 'a wrong password', newPassword: 'short' }],
    [owner, 'pipeline', { id: 'gone' }],
    [owner, 'createPlan', { input: plan }],
    [member, 'updatePipeline', { id: pipeline.id, input: {} }],
    [admin, 'deleteCase', { id: testCase.id }],
    [admin, 'createWorkspace', { input: { name: 'Sample', key: 'Y2K' } }],
  ])
    errors.push(await refusal(person, name, args));
  expect(errors.map(({ sentence }) => inEnglish(sentence))).toEqual(
    errors.map(({ message }) => message),
  );
  expect(errors.at(-1).sentence).toEqual({ code: 'KEY_TAKEN', parameters: { key: 'Y2K' } });
  expect(errors.map(({ sentence }) => inChinese(sentence))).toEqual([
    '新密码须为 12 至 256 个字符。',
    '找不到该对象，它可能已被删除。',
    '时间表的分钟不能是“61”，它须在 0 至 59 之间。它由五个字段组成，例如“30 2 * * 1-5”。',
    '“流水线：编辑”权限只授予：所有者和工作区管理员。你是工作区 Y2K 的成员。',
    '它正在被使用（工作区 Y2K 中的流水线），请先从那里移除。',
    '编号 Y2K 已被占用，请换一个。',
  ]);
});

test('the matrix’s findings have no English in Chinese', async () => {
  const { admin } = await app.world();
  app.allowOnly({ TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] });
  const changes = [{ permission: 'CASE_CREATE', column: 'GLOBAL_ADMIN', allowed: false }];
  const { findings } = await call(
    admin,
    'previewMatrix',
    { changes },
    'findings { sentence waySentences }',
  );
  const sentences = findings.flatMap(({ sentence, waySentences }) => [sentence, ...waySentences]);
  expect(sentences.length).toBeGreaterThan(10);
  expect(sentences.map(inChinese).filter((text) => /[a-z]/.test(text))).toEqual([]);
});

test('mail is in its reader’s language, and an invitation in the inviter’s', async () => {
  const { admin, lead, outsider } = await app.world();
  await app.mail();
  const subjects = async () => (await app.mail()).map(({ subject }) => subject);
  expect(await call(lead, 'me', {}, 'language')).toEqual({ language: null });
  expect(await call(lead, 'setLanguage', { language: 'ZH_CN' })).toBe('ZH_CN');
  expect(await call(lead, 'me', {}, 'language')).toEqual({ language: 'ZH_CN' });

  const asking = { workspaceKey: 'Y2K', role: 'MEMBER', reason: 'Sample' };
  const { id } = await call(outsider, 'requestWorkspaceAccess', asking, 'id');
  expect(await subjects()).toEqual(['outsider 申请角色“成员（Y2K）”']);
  await call(lead, 'approveAccessRequest', { id }, 'id');
  expect(await subjects()).toEqual(['Your request for the role of member in Y2K was approved']);

  await call(lead, 'inviteUser', { email: 'one@example.com' }, 'id');
  const [{ text }] = await app.mail();
  expect(text).toMatch(
    /^lead 邀请你加入 .*\n请在此设置密码：\n\nhttp\S+#token=\S+\n\n此链接只能使用一次/,
  );
  await call(admin, 'inviteUser', { email: 'two@example.com' }, 'id');
  expect(await subjects()).toEqual([expect.stringMatching(/^You are invited to /)]);
});
