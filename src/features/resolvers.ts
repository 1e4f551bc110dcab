import { auditResolvers } from './audit/resolvers';
import { caseResolvers } from './cases/resolvers';
import { credentialResolvers } from './credentials/resolvers';
import { executionResolvers } from './executions/resolvers';
import { explainResolvers } from './explain/resolvers';
import { gatekeeperResolvers } from './gatekeepers/resolvers';
import type { Resolvers } from './generated/resolvers';
import { pipelineResolvers } from './pipelines/resolvers';
import { planResolvers } from './plans/resolvers';
import { receiverResolvers } from './receivers/resolvers';
import { reviewResolvers } from './review/resolvers';
import { sharedResolvers } from './shared/resolvers';
import { tenantResolvers } from './tenants/resolvers';
import { userResolvers } from './users/resolvers';
import { workspaceResolvers } from './workspaces/resolvers';

export const RESOLVERS: Resolvers[] = [
  sharedResolvers,
  tenantResolvers,
  userResolvers,
  credentialResolvers,
  workspaceResolvers,
  caseResolvers,
  pipelineResolvers,
  executionResolvers,
  planResolvers,
  gatekeeperResolvers,
  receiverResolvers,
  explainResolvers,
  auditResolvers,
  reviewResolvers,
];
