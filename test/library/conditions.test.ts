import { graphql } from 'graphql';
import { defineModel, digestOf, parseMatrix, showMatrix, translateFilter } from '../../src';
import * as server from '../../src/engine';
import { CSV, DEFINITION, guardTickets, model, ticket } from './tickets';
import * as wiki from './wiki';

const { person } = wiki;
const writer = person('writer', { groups: { 1: 'writer' } });
const lead = person('lead', { groups: { 1: 'lead' } });
const access = guardTickets();
const allows = (caller, permission, object) =>
  access.allows({ person: caller }, permission, object);

test('explain names the term that failed', () => {
  const explain = (changes) => access.explain({ person: lead }, 'TICKET_REFUND', ticket(changes));
  expect(explain({ authorId: 'lead' })).toEqual({
    allowed: false,
    held: ['owner', 'lead'],
    grantedBy: [],
    failed: [{ column: 'lead', term: 'not owner' }],
    reason:
      'Ticket.refund is allowed for the assignee (if small) and the role lead (if small and not owner); ' +
      'you are the owner and in the role lead of that team, but "not owner" does not hold.',
  });
  expect(explain({ amount: 1000 }).failed).toEqual([{ column: 'lead', term: 'small' }]);
  expect(explain({ teamId: 2, sharedTeamIds: [1] }).reason).toMatch(/a team that shares it\.$/);
});

test.each([
  [{ isSecret: null }, true],
  [{ isSecret: 0 }, true],
  [{ isSecret: 1 }, false],
  [{ isSecret: 1n }, false],
  [{ isSecret: '1' }, false],
  [{ isSecret: 'true' }, false],
  [{ isSecret: 2 }, false],
  [{ isSecret: Buffer.from([1]) }, false],
])(
  '"not secret" takes a boolean as any driver gives it, and nothing else (%#)',
  (changes, wanted) => {
    expect(allows(writer, 'TICKET_READ', ticket(changes))).toBe(wanted);
  },
);

test('a comparison takes a decimal as text, and no null, blank or date', () => {
  const amounts = ['999.99', 999n, '1000.00', null, '', NaN, new Date(0), false];
  const answers = amounts.map((amount) => allows(lead, 'TICKET_REFUND', ticket({ amount })));
  expect(answers).toEqual([true, true, false, false, false, false, false, false]);
});

test.each([
  ['isSecret', undefined],
  ['assigneeIds', undefined],
  ['sharedTeamIds', undefined],
  ['assigneeIds', '["lead"]'],
  ['assigneeIds', [{ id: 'lead' }]],
  ['reviewerId', ['lead']],
])('%s as %j is a missing fact, which denies even a plain allow', (property, value) => {
  const object = ticket({ [property]: value });
  expect([ticket(), object].map((it) => allows(lead, 'TICKET_READ', it))).toEqual([true, false]);
  expect(access.explain({ person: lead }, 'TICKET_READ', object).reason).toContain(property);
});

test('a relation or alsoIn may hold one id in place of a list', () => {
  expect(allows(person(7), 'TICKET_READ', ticket({ assigneeIds: '7' }))).toBe(true);
  expect(allows(lead, 'TICKET_READ', ticket({ teamId: 2, sharedTeamIds: 1 }))).toBe(true);
});

test("create asks about the container's states, and a team's list about its tickets'", async () => {
  const Team = [1, 2].map((id) => ({ id, orgId: 'o1', isArchived: id === 2 }));
  const tickets = [ticket(), ticket({ id: 2, isSecret: true, assigneeIds: ['guest'] })];
  const { schema } = guardTickets({ Team });
  const ask = async (caller, source) =>
    (
      await graphql({
        schema,
        source,
        rootValue: { tickets, create: true },
        contextValue: { person: caller },
      })
    ).data;
  const inBoth = person('writer', { groups: { 1: 'writer', 2: 'writer' } });
  const create = 'mutation { a: create(teamId: 1) b: create(teamId: 2) }';
  expect(await ask(inBoth, create)).toEqual({ a: true, b: null });
  const list = '{ tickets(teamId: 1) { id } }';
  expect(await ask(writer, list)).toEqual({ tickets: [{ id: 1 }] });
  expect(await ask(person('guest'), list)).toEqual({ tickets: [{ id: 2 }] });
  expect(await ask({ ...writer, limits: { groups: [2] } }, list)).toEqual({ tickets: null });
});

test('a mutation cannot rest on a group, where anyone might be tied to some object', () => {
  const extra = `extend type Mutation {
    all(teamId: ID!): [Ticket] @can(permission: TICKET_REFUND, each: true, team: "teamId") }`;
  expect(() => guardTickets({}, extra)).toThrow('Mutation.all has only `each`');
});

test('a filter with a list or a state is refused by what cannot write it', () => {
  expect(() => access.where({ person: lead }, 'TICKET_READ', 't')).toThrow('may hold a list');
  const names = ['all', 'none', 'and', 'or', 'isIn', 'isNotIn'];
  const plain = Object.fromEntries(names.map((name) => [name, () => name]));
  expect(translateFilter(access.scope({ person: lead }, 'MEMO_READ'), plain)).toBe('and');
  expect(() => translateFilter(access.scope({ person: lead }, 'TICKET_READ'), plain)).toThrow(
    'cannot write',
  );
});

describe('a matrix file', () => {
  const matrix = parseMatrix(model, CSV);
  const withCell = (text) => parseMatrix(model, CSV.replace('if small and not owner', text));

  test('is shown as it is written, and its digest follows its meaning', () => {
    expect(showMatrix(model, matrix, 'csv')).toBe(CSV);
    expect(parseMatrix(model, showMatrix(model, matrix, 'markdown'))).toEqual(matrix);
    expect(showMatrix(model, matrix, 'terminal')).toContain('if small and not owner ✗ deny');
    const digests = ['If NOT Owner  and small.', 'if small and owner', 'deny'].map((text) =>
      digestOf(model, withCell(text)),
    );
    expect(digests.map((digest) => digest === digestOf(model, matrix))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.each([
    'if',
    'if tiny',
    'if archived',
    'if small or secret',
    'if small and',
    'if not not small',
    'allow if small',
    'unless secret',
  ])('with the cell "%s" is refused', (text) => {
    expect(() => withCell(text)).toThrow('line 5, column 7: The cell of Ticket.refund under lead');
  });

  test("may have a condition for the library, and none for the server's reader", () => {
    const csv = wiki.CSV.replace('Page,edit,allow', 'Page,edit,if not writer');
    expect(showMatrix(wiki.model, parseMatrix(wiki.model, csv), 'csv')).toBe(csv);
    expect(() => server.parseMatrix(wiki.model, csv)).toThrow('neither yes nor no');
    expect(() => server.readMatrixFile(wiki.model, csv)).toThrow('neither yes nor no');
  });

  test('does not serve a model whose states are in another order', () => {
    const { secret, ...others } = DEFINITION.resources.Ticket.states;
    const other = parseMatrix(withTicket({ states: { ...others, secret } }), CSV);
    expect(() => access.allows({ person: lead, matrix: other }, 'TICKET_READ', ticket())).toThrow(
      'for this model',
    );
  });
});

function withTicket(changes) {
  const Ticket = { ...DEFINITION.resources.Ticket, ...changes };
  return defineModel({ ...DEFINITION, resources: { ...DEFINITION.resources, Ticket } });
}

test.each([
  [{ states: { odd: { property: 'a' } } }, 'has a state odd'],
  [{ states: { odd: { in: [1] } } }, 'has a state odd'],
  [{ states: { odd: { property: 'a', in: [] } } }, 'has a state odd'],
  [{ states: { odd: { property: 'a', in: [null] } } }, 'has a state odd'],
  [{ states: { odd: { property: 'a', in: [1, 'b'] } } }, 'has a state odd'],
  [{ states: { odd: { property: 'a', lt: '5' } } }, 'has a state odd'],
  [{ states: { odd: { property: 'a', in: [1], less: 5 } } }, 'has a state odd'],
  [{ states: { odd: { property: 'a OR 1', lt: 5 } } }, 'is no name'],
  [{ states: { Lead: { property: 'a', lt: 5 } } }, 'two meanings for "lead"'],
  [{ relations: { staff: 'staffIds' } }, 'Two columns are called staff'],
  [{ relations: { helper: undefined } }, 'without a property'],
  [{ group: undefined }, 'has alsoIn, but no group'],
])('a resource with %j is refused', (changes, message) => {
  expect(() => withTicket(changes)).toThrow(message);
});
