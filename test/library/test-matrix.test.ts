import { defineModel, parseMatrix, testMatrix } from '../../src';

const model = defineModel({
  roles: ['agent'],
  resources: {
    Ticket: {
      actions: ['read', 'create'],
      relations: { assignee: 'assigneeId' },
      states: { secret: { property: 'isSecret', in: [true] } },
    },
  },
});
const matrix = parseMatrix(
  model,
  `resource,action,owner,assignee,agent,no_role
Ticket,read,deny,allow,if not secret,deny
Ticket,create,allow,deny,allow,deny`,
);
const people = {
  ann: { id: 'ann', roles: ['agent'] },
  token: { id: 'ann', roles: ['agent'], limits: { permissions: [] } },
  guest: { id: 'guest' },
  founder: { id: 'founder', ownsTenant: true },
};
const objects = {
  open: { assigneeId: null, isSecret: false },
  secret: { assigneeId: 'guest', isSecret: true },
  hers: { assigneeId: 'ann', isSecret: false },
};
const reportOn = (...lines) => testMatrix(model, matrix, { people, objects, lines });

test('a table that is right and whole gives an empty report', () => {
  const report = reportOn(
    ['ann', 'TICKET_READ', 'open', 'allow'],
    ['ann', 'TICKET_READ', 'secret', 'deny'],
    ['guest', 'TICKET_READ', 'secret', 'allow'],
    ['guest', 'TICKET_READ', 'open', 'deny'],
    ['ann', 'TICKET_CREATE', null, 'allow'],
    ['founder', 'TICKET_CREATE', null, 'allow'],
    ['guest', 'TICKET_CREATE', null, 'deny'],
  );
  expect(report).toEqual({ wrong: [], uncovered: [] });
});

test('a line covers nothing if it is wrong, has two grounds, or is decided by a token', () => {
  const { wrong, uncovered } = reportOn(
    ['ann', 'TICKET_READ', 'secret', 'allow'],
    ['ann', 'TICKET_READ', 'hers', 'allow'],
    ['token', 'TICKET_READ', 'open', 'deny'],
  );
  expect(wrong).toEqual([
    expect.stringMatching(
      /^ann, TICKET_READ, secret: expected allow\. .*"not secret" does not hold/,
    ),
  ]);
  expect(uncovered.filter((cell) => cell.startsWith('Ticket.read'))).toEqual([
    'Ticket.read, assignee: allow',
    'Ticket.read, agent: allow',
    'Ticket.read, agent: deny',
    'Ticket.read, no_role: deny',
  ]);
});

test('a misspelt name is an error, and no denial that passes', () => {
  expect(() => reportOn(['ann', 'TICKET_READ', 'opne', 'deny'])).toThrow('nothing called opne');
});
