import { plans } from '../../db';
import type { Resolvers } from '../generated/resolvers';
import { byId } from '../shared/fields';
import { listInWorkspace, listOf } from '../shared/lists';
import { deleteResource } from '../shared/resources';
import { blockedReason } from '../starters/firing';
import { STARTERS } from '../starters/kinds';
import { starterFields } from '../starters/links';
import { createPlan, updatePlan } from './service';

export const planResolvers: Resolvers = {
  Query: { plan: byId(plans), plans: listOf(plans) },
  Workspace: { plans: listInWorkspace(plans) },
  Plan: {
    ...starterFields(STARTERS.PLAN),
    blockedReason: (plan, _args, context) => blockedReason(context, STARTERS.PLAN, plan),
  },
  Mutation: {
    createPlan: (_parent, { input }, tx) => createPlan(tx, input),
    updatePlan: (_parent, { id, input }, tx) => updatePlan(tx, id, input),
    deletePlan: (_parent, { id }, tx) => deleteResource(tx, plans, id),
  },
};
