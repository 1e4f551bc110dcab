import type { Resolvers } from '../../generated/resolvers';
import { DAY, SECOND } from '../../platform';
import {
  blockedFields,
  byId,
  byKey,
  deleteResource,
  listInWorkspace,
  listOf,
  listOwned,
  listParents,
  relation,
  type Feature,
} from '../../resources';
import { inputsIn } from '../executions/inputs';
import { starterFields } from '../starters/fields';
import { blockedReason, startersRestingOn } from '../starters/firing';
import { createPlan, fireDuePlans, retimePlans, updatePlan } from './service';
import { plans, PLANS, type PlanRow } from './table';

const resolvers: Resolvers = {
  Query: { plan: byId(plans), planByKey: byKey(plans), plans: listOf(plans) },
  Workspace: { plans: listInWorkspace(plans) },
  User: { ownedPlans: listOwned(plans) },
  Pipeline: { plans: listParents(PLANS.pipelines) },
  NotificationReceiver: { plans: listParents(PLANS.receivers) },
  Execution: { plan: relation(plans, 'starterId') },
  Plan: {
    ...starterFields(PLANS),
    inputs: ({ inputsJson }) => inputsIn(inputsJson),
    ...blockedFields((context, plan: PlanRow) => blockedReason(context, PLANS, plan)),
  },
  Mutation: {
    createPlan: (_parent, { input }, tx) => createPlan(tx, input),
    updatePlan: (_parent, { id, input }, tx) => updatePlan(tx, id, input),
    deletePlan: (_parent, { id }, tx) => deleteResource(tx, plans, id),
  },
};

export const planFeature: Feature = {
  resource: {
    table: plans,
    actions: ['list', 'create', 'read', 'edit', 'delete'],
    passesTo: 'workspace owner',
    starts: PLANS,
    countedAs: 'plans',
    aliases: ['plans', '计划', '测试计划'],
  },
  stoppable: {
    kind: 'PLAN_STOPPED',
    table: plans,
    restingOn: ({ store }, idsIn) => startersRestingOn(PLANS, store, idsIn),
    whyStopped: (context, plan: PlanRow, viewer) => blockedReason(context, PLANS, plan, viewer),
    mail: {
      path: '/plans',
      advice: 'MAIL_PLAN_ADVICE',
    },
  },
  links: [PLANS.pipelines, PLANS.receivers],
  resolvers,
  locks: { createPlan: 'shared', updatePlan: 'shared', deletePlan: 'shared' },
  jobs: (services) => [
    { everyMs: SECOND, run: () => fireDuePlans(services) },
    { everyMs: DAY, run: () => retimePlans(services) },
  ],
};
