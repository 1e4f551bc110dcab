import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { useMatrixRow, useViewer } from '../../api/viewer';
import type { ExplainQueryVariables } from '../../generated/graphql';
import { Explain, HeldColumns } from '../../ui/denied-button';
import { Select } from '../../ui/fields';
import { Loaded } from '../../ui/loaded';
import { Picker, type Pickable } from '../../ui/picker';
import { rich, t } from '../../words';
import { reasonInWords } from '../../words/from-server';
import { titleOf } from '../../words/names';
import { Verdict } from '../matrix/mark';
import { byResource, type MatrixRow } from '../matrix/rows';
import { RoleLink } from '../own-roles/role-link';

export function Explainer({ userId }: { userId: string }) {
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

function Question({ row, userId }: { row: MatrixRow; userId: string }) {
  const [id, setId] = useState<string>();
  const [workspaceId, setWorkspaceId] = useState<string>();
  const [object, workspace] = [row.objectType as Pickable | null, row.needsWorkspace];
  const isComplete = (!object || id) && (!workspace || workspaceId);
  return (
    <>
      {object && (
        <Picker type={object} label={titleOf(object)} onPick={(choice) => setId(choice?.id)} />
      )}
      {workspace && (
        <Picker
          type="Workspace"
          label={t('Workspace')}
          onPick={(choice) => setWorkspaceId(choice?.id)}
        />
      )}
      <div className="answer" aria-live="polite">
        {isComplete && <Answer permission={row.permission} {...{ id, workspaceId, userId }} />}
      </div>
    </>
  );
}

function Answer(variables: ExplainQueryVariables) {
  const query = useQuery(Explain, { variables });
  const row = useMatrixRow(variables.permission);
  return (
    <Loaded query={query} value={query.data?.explain}>
      {(explained) => (
        <>
          <p>
            <Verdict allowed={explained.allowed} /> {reasonInWords(explained.reason, row)}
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
