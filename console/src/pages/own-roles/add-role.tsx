import { useState } from 'react';
import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { Permission, RoleScope } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field, Select } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { t } from '../../words';
import type { MatrixRow } from '../matrix/rows';
import { DescriptionField, namedAndDescribed } from '../resources/parts/description';
import { Allowed } from './allowed';
import { SCOPES } from './role-link';
import { STARTING_POINTS, type StartingPoint } from './starting-points';

const CreateRole = graphql(`
  mutation CreateRole($input: CreateRoleInput!, $reason: String!) {
    createRole(input: $input, reason: $reason) {
      id
    }
  }
`);

const startingPointOf = (key: string) => STARTING_POINTS.find((start) => start.key === key);

function create(value: Values) {
  const start = startingPointOf(value('start'));
  return mutate(CreateRole, {
    input: {
      ...namedAndDescribed(value),
      key: value('key'),
      scope: start?.scope ?? (value('scope') as RoleScope),
      permissions: start && (value.all('permissions') as Permission[]),
    },
    reason: value('reason'),
  });
}

export function AddRole() {
  return (
    <Action
      label={t('Add a role')}
      title={t('Add a role')}
      run={create}
      done={t('The role is added as a column. Nobody holds it yet.')}
    >
      <RoleFields />
    </Action>
  );
}

function RoleFields() {
  const [start, setStart] = useState<StartingPoint>();
  const rows = useViewer().permissionMatrix?.rows ?? [];
  return (
    <>
      <Select
        label={t('Starting point')}
        name="start"
        hint={start?.hint ?? t('Its holders lose that column, so the role starts with its cells.')}
        onChange={({ target }) => setStart(startingPointOf(target.value))}
      >
        <option value="">{t('A copy of “No workspace role”')}</option>
        {STARTING_POINTS.map(({ key, name }) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </Select>
      {start ? <StartingCells rows={rows.filter(start.allows)} /> : <ScopeField />}
      <div key={start?.key} className="stack">
        <Field label={t('Name')} name="name" defaultValue={start?.name} required />
        <Field
          label={t('Key')}
          name="key"
          defaultValue={start?.key}
          hint={t('Letters, digits and _, for matrix files and the API. It never changes.')}
          autoCapitalize="none"
          autoComplete="off"
          required
        />
      </div>
      <DescriptionField />
      <Field label={t('Reason')} name="reason" hint={t('Kept in the audit log.')} required />
    </>
  );
}

/** The form sends the rows that it shows, even if the matrix changes while it is open. */
function StartingCells({ rows }: { rows: MatrixRow[] }) {
  return (
    <>
      <Allowed rows={rows} />
      {rows.map(({ permission }) => (
        <input key={permission} type="hidden" name="permissions" value={permission} />
      ))}
    </>
  );
}

function ScopeField() {
  return (
    <Select label={t('Where it counts')} name="scope">
      {Object.entries(SCOPES).map(([scope, text]) => (
        <option key={scope} value={scope}>
          {text}
        </option>
      ))}
    </Select>
  );
}
