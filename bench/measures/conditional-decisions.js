const { createMongoAbility, subject } = require('@casl/ability');
const { defineModel, parseMatrix } = require('../../dist/src');
const { factsOf, Principal } = require('../../dist/src/engine');

const model = defineModel({
  tenant: 'orgId',
  group: { type: 'Team', roles: ['lead', 'writer'] },
  resources: {
    Team: { actions: ['read'] },
    Ticket: {
      actions: ['read', 'refund'],
      owner: 'authorId',
      group: 'teamId',
      relations: { assignee: 'assigneeIds' },
      states: {
        secret: { property: 'isSecret', in: [true] },
        small: { property: 'amount', lt: 1000 },
      },
    },
  },
});
const MATRIX = `resource,action,owner,assignee,lead,writer,no_role
Team,read,deny,deny,allow,allow,deny
Ticket,read,allow,allow,allow,if not secret,deny
Ticket,refund,deny,if small,if small and not owner,deny,deny`;

const groups = { t0: 'lead', t1: 'lead', t2: 'writer', t3: 'writer', t4: 'writer' };
const [leads, writes] = [{ $in: ['t0', 't1'] }, { $in: ['t2', 't3', 't4'] }];
const RULES = [
  ['read', { authorId: 'u0' }],
  ['read', { assigneeIds: 'u0' }],
  ['read', { teamId: leads }],
  ['read', { teamId: writes, isSecret: { $ne: true } }],
  ['refund', { assigneeIds: 'u0', amount: { $lt: 1000 } }],
  ['refund', { teamId: leads, amount: { $lt: 1000 }, authorId: { $ne: 'u0' } }],
];

/** The engine and CASL, each deciding the same questions about relations and states. */
function conditionalSides() {
  const questions = ['read', 'refund'].flatMap((action) =>
    Array.from({ length: 400 }, (_, number) => ({
      action,
      permission: model.permissionOf('Ticket', action),
      object: subject('Ticket', {
        orgId: 'o0',
        authorId: `u${number % 7}`,
        teamId: `t${number % 10}`,
        assigneeIds: [`u${number % 11}`, `u${number % 13}`],
        isSecret: number % 3 === 0,
        amount: (number * 37) % 2000,
      }),
    })),
  );
  const principal = new Principal(model, parseMatrix(model, MATRIX), {
    id: 'u0',
    tenantId: 'o0',
    groups,
  });
  const ability = createMongoAbility(
    RULES.map(([action, where]) => ({
      action,
      subject: 'Ticket',
      conditions: { orgId: 'o0', ...where },
    })),
  );
  return [
    () =>
      questions.map(({ permission, object }) =>
        principal.allows(permission, factsOf(model, 'Ticket', object)),
      ),
    () => questions.map(({ action, object }) => ability.can(action, object)),
  ];
}

module.exports = { conditionalSides };
