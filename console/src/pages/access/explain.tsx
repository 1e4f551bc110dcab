import { useState } from 'react';
import { useData } from '../../api/use-data';
import { graphql } from '../../generated';
import type { ExplainQueryVariables } from '../../generated/graphql';
import { Select } from '../../ui/fields';
import { Loaded } from '../../ui/loaded';
import { Picker, type Pickable } from '../../ui/picker';
import { COLUMN_TITLES, inWords, listed } from '../../words';
import { Verdict } from '../matrix/mark';
import { byResource, useMatrix, type MatrixRow } from '../matrix/use-matrix';

const Explain = graphql(`
  query Explain($permission: Permission!, $id: ID, $workspaceId: ID, $userId: ID) {
    explain(permission: $permission, id: $id, workspaceId: $workspaceId, userId: $userId) {
      allowed
      held
      reason
    }
  }
`);

const IN_A_WORKSPACE = ['Pipeline', 'Plan', 'Gatekeeper'];
const WITHOUT_AN_OBJECT = ['create', 'add', 'list_all_status'];

/** What `explain` must be told for this row. */
function subjectsOf({ resource, action }: MatrixRow) {
  const ofContainer =
    WITHOUT_AN_OBJECT.includes(action) || (action === 'list' && resource !== 'Workspace');
  return {
    object: ofContainer || resource === 'Tenant' ? null : (resource as Pickable),
    workspace: ofContainer ? IN_A_WORKSPACE.includes(resource) : action.includes('workspace'),
  };
}

export function Explainer({ userId }: { userId: string }) {
  const { matrix, progress } = useMatrix();
  const [permission, setPermission] = useState('');
  const row = matrix?.rows.find((candidate) => candidate.permission === permission);
  return (
    <Loaded progress={progress} value={matrix}>
      {({ rows }) => (
        <div className="explainer card">
          <Select label="Permission" onChange={({ target }) => setPermission(target.value)}>
            <option value="">Choose…</option>
            {byResource(rows).map(([resource, group]) => (
              <optgroup key={resource} label={inWords(resource)}>
                {group.map((option) => (
                  <option key={option.permission} value={option.permission}>
                    {resource}.{option.action}
                  </option>
                ))}
              </optgroup>
            ))}
          </Select>
          {row && <Question key={permission} row={row} userId={userId} />}
        </div>
      )}
    </Loaded>
  );
}

function Question({ row, userId }: { row: MatrixRow; userId: string }) {
  const [id, setId] = useState('');
  const [workspaceId, setWorkspaceId] = useState('');
  const { object, workspace } = subjectsOf(row);
  const complete = (!object || id !== '') && (!workspace || workspaceId !== '');
  return (
    <>
      {object && <Picker type={object} label={inWords(object)} onPick={setId} />}
      {workspace && <Picker type="Workspace" label="Workspace" onPick={setWorkspaceId} />}
      <div className="answer" aria-live="polite">
        {complete && (
          <Answer
            key={id + workspaceId}
            permission={row.permission}
            id={id || null}
            workspaceId={workspaceId || null}
            userId={userId}
          />
        )}
      </div>
    </>
  );
}

function Answer(question: ExplainQueryVariables) {
  const { data, ...progress } = useData(Explain, question);
  return (
    <Loaded progress={progress} value={data?.explain}>
      {({ allowed, held, reason }) => (
        <>
          <p>
            <Verdict allowed={allowed} /> {reason}
          </p>
          <p className="muted">
            Columns held: {listed(held.map((column) => COLUMN_TITLES[column])) || 'none'}.
          </p>
        </>
      )}
    </Loaded>
  );
}
