// Compiled, never run. Each line under @ts-expect-error must be refused by the compiler.
import type { GraphQLSchema } from 'graphql';
import type { DataSource } from 'typeorm';
import {
  defineModel,
  guard,
  parseMatrix,
  testMatrix,
  typeormLoader,
  type Filter,
  type PersonOf,
} from '../../src';

declare const schema: GraphQLSchema;
declare const database: DataSource;

const model = defineModel({
  tenant: 'orgId',
  roles: ['staff'],
  group: { type: 'Team', roles: ['lead', 'writer'] },
  resources: {
    Team: { actions: ['list', 'read'] },
    WikiPage: { actions: ['list', 'hand_on', 'markRead'], owner: 'authorId', group: 'teamId' },
  },
});
const common = { model, matrix: parseMatrix(model, ''), load: typeormLoader(database) };

interface Context {
  person: PersonOf<typeof model> | null;
}
declare const context: Context;

const access = guard(schema, { ...common, person: (given: Context) => given.person });
access.allows(context, 'WIKI_PAGE_HAND_ON', {});
access.allows(context, 'WIKI_PAGE_MARK_READ', {});
database.createQueryBuilder().andWhere(...access.where(context, 'TEAM_LIST', 'team'));
access.explain(context, 'TEAM_READ', {}).held.includes('no_role');
// @ts-expect-error A mistyped permission
access.allows(context, 'WIKI_PAGE_LSIT', {});
// @ts-expect-error An action of another resource
access.scope(context, 'TEAM_HAND_ON');
// @ts-expect-error A mistyped column
access.explain(context, 'TEAM_READ', {}).held.includes('leader');
// @ts-expect-error Another context
access.scope({}, 'TEAM_LIST');

guard(schema, { ...common, person: (untyped) => untyped.person });
guard(schema, { ...common, person: () => ({ id: 1, roles: ['staff'], groups: { t1: 'lead' } }) });
// @ts-expect-error A mistyped role
guard(schema, { ...common, person: () => ({ id: 1, roles: ['staf'] }) });
// @ts-expect-error A group's role, held across the tenant
guard(schema, { ...common, person: () => ({ id: 1, roles: ['lead'] }) });
// @ts-expect-error A mistyped role in a group
guard(schema, { ...common, person: () => ({ id: 1, groups: { t1: 'leader' } }) });

export const plain: Filter = access.scope(context, 'TEAM_LIST');

const desk = defineModel({
  resources: {
    Ticket: {
      actions: ['read'],
      relations: { assignee: 'assigneeIds' },
      states: { secret: { property: 'isSecret', in: [true] }, small: { property: 'sum', lt: 9 } },
    },
  },
});
const matrix = parseMatrix(desk, '');
const tickets = guard(schema, { model: desk, matrix, person: () => ({ id: 1 }), load: () => [] });
tickets.explain({}, 'TICKET_READ', {}).held.includes('assignee');
tickets.where({}, 'TICKET_READ', 't', { assigneeIds: (ids) => `t.first IN ${ids}` });
// @ts-expect-error A mistyped relation
tickets.explain({}, 'TICKET_READ', {}).held.includes('asignee');
// @ts-expect-error An adapter for plain filters would not know all of this one
export const conditional: Filter = tickets.scope({}, 'TICKET_READ');
// @ts-expect-error A mistyped permission in a table
testMatrix(desk, matrix, { people: {}, objects: {}, lines: [['a', 'TICKET_RAED', 'b', 'deny']] });
