import type { Permission, RoleScope } from '../../generated/graphql';
import { t } from '../../words';
import type { MatrixRow } from '../matrix/rows';

export interface StartingPoint {
  key: string;
  name: string;
  hint: string;
  scope: RoleScope;
  allows: (row: MatrixRow) => boolean;
}

const FOR_RELEASES: Permission[] = [
  'WORKSPACE_LIST',
  'PIPELINE_LIST',
  'PIPELINE_READ',
  'PIPELINE_MANUAL_TRIGGER_EXECUTION',
  'PLAN_LIST',
  'PLAN_CREATE',
  'PLAN_READ',
  'PLAN_EDIT',
  'GATEKEEPER_LIST',
  'GATEKEEPER_CREATE',
  'GATEKEEPER_READ',
  'GATEKEEPER_EDIT',
];

export const STARTING_POINTS: StartingPoint[] = [
  {
    key: 'auditor',
    name: t('Auditor'),
    hint: t('Reads the review, the log and every workspace, and changes nothing.'),
    scope: 'TENANT',
    // A receiver's details hold its address, and a webhook's address is often a secret.
    allows: (row) => row.onlyReads && row.permission !== 'NOTIFICATION_RECEIVER_READ',
  },
  {
    key: 'guest',
    name: t('Guest'),
    hint: t('Reads what someone without a role reads, and changes nothing.'),
    scope: 'TENANT',
    allows: (row) => row.onlyReads && row.allowed.includes('NO_WORKSPACE_ROLE'),
  },
  {
    key: 'release_manager',
    name: t('Release manager'),
    hint: t('Starts runs and looks after plans and gatekeepers, in one workspace.'),
    scope: 'WORKSPACE',
    allows: ({ permission }) => FOR_RELEASES.includes(permission),
  },
];
