import { listed, t } from '../../words';
import { nounOf, titleOf } from '../../words/names';
import { byResource, type MatrixRow } from '../matrix/rows';

const SUBJECTS: Partial<Record<string, string>> = {
  Case: t('Cases'),
  Workspace: t('Workspaces'),
  Pipeline: t('Pipelines'),
  Plan: t('Plans'),
  Gatekeeper: t('Gatekeepers'),
  User: t('People'),
  NotificationReceiver: t('Receivers'),
};

/** For the actions whose names do not say enough. */
const DEEDS: Partial<Record<string, string>> = {
  list: t('see in lists'),
  read: t('see in detail'),
  grant_access: t('let people in'),
  revoke_access: t('put people out'),
  assign_owner: t('change the owner'),
  manual_trigger_execution: t('start or cancel runs'),
  run: t('carry out runs'),
  list_all_status: t('read the access review and the audit log'),
  add: t('invite'),
  assign_global_admin: t('give or take roles of the tenant'),
  assign_workspace_admin: t('give or take admin and own roles in a workspace'),
  grant_workspace_access: t('add to a workspace'),
  revoke_workspace_access: t('remove from a workspace'),
  certify: t('start or close certifications'),
  access: t('sign in'),
  edit_matrix: t('change the matrix'),
};

/** Some rows of the matrix in plain words. */
export function Allowed({ rows }: { rows: MatrixRow[] }) {
  if (rows.length === 0) return <p className="muted">{t('It allows nothing.')}</p>;
  return (
    <dl className="allowed card">
      {byResource(rows).map(([resource, group]) => (
        <div key={resource}>
          <dt>{SUBJECTS[resource] ?? titleOf(resource)}</dt>
          <dd>{listed(group.map(({ action }) => DEEDS[action] ?? nounOf(action)))}</dd>
        </div>
      ))}
    </dl>
  );
}
