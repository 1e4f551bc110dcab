import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { useMatrixRow, useViewer } from '../../api/viewer';
import type { ExplainQueryVariables } from '../../generated/graphql';
import { Explain, HeldColumns } from '../../ui/denied-button';
import { Field, Select } from '../../ui/fields';
import { Loaded } from '../../ui/loaded';
import { Picker, type Pickable } from '../../ui/picker';
import { rich, t } from '../../words';
import { fromServer } from '../../words/from-server';
import { titleOf } from '../../words/names';
import { Verdict } from '../matrix/mark';
import { byResource, type MatrixRow } from '../matrix/rows';
import { RoleLink } from '../own-roles/role-link';
import { WhoCanList } from './who-can';

/** Whether one user is allowed something, or without `userId` who is. */
export function Explainer({ userId }: { userId?: string }) {
  const rows = useViewer().permissionMatrix?.rows ?? [];
  const [permission, setPermission] = useState('');
  const row = useMatrixRow(permission);
  return (
    <div className="explainer card">
      <Select label={t('Permission')} onChange={({ target }) => setPermission(target.value)}>
        <option value="">{t('Choose…')}</option>
        {byResource(rows).map(([resource, group]) => (
          <optgroup key={resource} label={titleOf(resource)}>
            {group.map((option) => (
              <option key={option.permission} value={option.permission}>
                {t('{resource}: {action}', {
                  resource: titleOf(resource),
                  action: titleOf(option.action),
                })}
              </option>
            ))}
          </optgroup>
        ))}
      </Select>
      {row && <Question key={permission} row={row} userId={userId} />}
    </div>
  );
}

function Question({ row, userId }: { row: MatrixRow; userId: string | undefined }) {
  const oversees = useViewer().may('USER_LIST_ALL_STATUS');
  const [pickedId, setId] = useState<string>();
  const [typedId, setTypedId] = useState('');
  const [at, setAt] = useState<string>();
  const id = typedId || pickedId;
  const [workspaceId, setWorkspaceId] = useState<string>();
  const [object, workspace] = [row.objectType as Pickable | null, row.needsWorkspace];
  const isComplete = (!object || id) && (!workspace || workspaceId);
  const question = { permission: row.permission, id, workspaceId, at };
  return (
    <>
      {object && (
        <Picker type={object} label={titleOf(object)} onPick={(choice) => setId(choice?.id)} />
      )}
      {object && oversees && (
        <Field
          label={t('Or its id')}
          hint={t('For an object that is deleted, or hidden from you.')}
          onChange={({ target }) => setTypedId(target.value.trim())}
        />
      )}
      {workspace && (
        <Picker
          type="Workspace"
          label={t('Workspace')}
          onPick={(choice) => setWorkspaceId(choice?.id)}
        />
      )}
      {oversees && (
        <Field
          type="datetime-local"
          max="9998-12-31T23:59"
          label={t('At this time')}
          hint={t('Empty means the present.')}
          onChange={({ target: { value } }) =>
            setAt(value ? new Date(value).toISOString() : undefined)
          }
        />
      )}
      <div className="answer" aria-live="polite">
        {isComplete &&
          (userId ? (
            <Answer {...question} userId={userId} />
          ) : (
            <WhoCanList key={JSON.stringify(question)} {...question} />
          ))}
      </div>
    </>
  );
}

function Answer(variables: ExplainQueryVariables) {
  const query = useQuery(Explain, { variables });
  return (
    <Loaded query={query} value={query.data?.explain}>
      {(explained) => (
        <>
          <p>
            <Verdict allowed={explained.allowed} />{' '}
            {fromServer(explained.reason, explained.sentence)}
          </p>
          <HeldColumns {...explained} />
          {explained.grantedByRoles.map((role) => (
            <p key={role.key} className="muted">
              {rich('The role {role} allows it.', { role: <RoleLink role={role} /> })}
            </p>
          ))}
        </>
      )}
    </Loaded>
  );
}
