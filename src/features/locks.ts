import type { Lock } from '../db';
import type { MutationResolvers } from './generated/resolvers';

type MutationName = keyof MutationResolvers;

/** These hash passwords, which is too slow for a transaction, so they open their own. */
const SELF_MANAGED: MutationName[] = [
  'login',
  'acceptInvitation',
  'requestPasswordReset',
  'resetPassword',
  'changePassword',
];

/** These take no right from anyone, unless they hand an object on. */
const ORDINARY: MutationName[] = [
  'createCase',
  'updateCase',
  'deleteCase',
  'createPipeline',
  'updatePipeline',
  'deletePipeline',
  'createPlan',
  'updatePlan',
  'deletePlan',
  'createGatekeeper',
  'updateGatekeeper',
  'deleteGatekeeper',
  'triggerPipeline',
  'cancelExecution',
  'claimExecution',
  'finishExecution',
  'createNotificationReceiver',
  'createApiToken',
  'updateUser',
  'updateWorkspace',
];

/** A mutation that is not listed runs alone in its tenant, which is always safe. */
export function tenantLockFor(name: string, args: { input?: { ownerId?: unknown } }): Lock | 'own' {
  if (SELF_MANAGED.includes(name as MutationName)) return 'own';
  return ORDINARY.includes(name as MutationName) && args.input?.ownerId === undefined
    ? 'shared'
    : 'exclusive';
}
