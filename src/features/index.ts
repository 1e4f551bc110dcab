import { credentialFeature } from '../identity/credentials';
import { scimFeature } from '../identity/scim';
import { secondFactorFeature } from '../identity/credentials/factor-feature';
import { ssoFeature } from '../identity/sso';
import { Catalog } from '../resources';
import { auditFeature } from './audit';
import { caseFeature } from './cases';
import { certificationFeature } from './certifications';
import { deliveryFeature } from './deliveries';
import { effectFeature } from './effects';
import { executionFeature } from './executions';
import { explainFeature } from './explain';
import { gatekeeperFeature } from './gatekeepers';
import { groupFeature } from './groups';
import { matrixFeature } from './matrix-changes';
import { nodeFeature } from './nodes';
import { peopleImportFeature } from './people-import';
import { pipelineFeature } from './pipelines';
import { planFeature } from './plans';
import { receiverFeature } from './receivers';
import { requestFeature } from './requests';
import { resultFeature } from './results';
import { retryFeature } from './retries';
import { reviewFeature } from './review';
import { roleFeature } from './roles';
import { secretFeature } from './secrets';
import { serviceAccountFeature } from './service-accounts';
import { tenantFeature } from './tenants';
import { usageFeature } from './usage';
import { userFeature } from './users';
import { workspaceFeature } from './workspaces';

/** The whole product. The resources stand in the order of the matrix: a new one goes last. */
export const CATALOG = new Catalog([
  caseFeature,
  workspaceFeature,
  pipelineFeature,
  planFeature,
  gatekeeperFeature,
  userFeature,
  receiverFeature,
  tenantFeature,
  credentialFeature,
  secondFactorFeature,
  ssoFeature,
  scimFeature,
  executionFeature,
  resultFeature,
  deliveryFeature,
  nodeFeature,
  retryFeature,
  explainFeature,
  matrixFeature,
  usageFeature,
  reviewFeature,
  auditFeature,
  requestFeature,
  roleFeature,
  certificationFeature,
  groupFeature,
  serviceAccountFeature,
  effectFeature,
  secretFeature,
  peopleImportFeature,
]);
