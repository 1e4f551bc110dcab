import { skipToken, useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useViewer } from '../../../api/viewer';
import { Action } from '../../../ui/action';
import { Choices } from '../../../ui/choices';
import { DeniedButton } from '../../../ui/denied-button';
import { Field } from '../../../ui/fields';
import type { Values } from '../../../ui/form';
import { Picker } from '../../../ui/picker';
import { pathOf } from '../../../ui/values';
import { t } from '../../../words';
import { nounOf } from '../../../words/names';
import type { Details, Kind, Summary } from './kind';

interface Props<Row extends Summary, Item extends Details, Input extends object> {
  kind: Kind<Row, Item, Input>;
  /** The workspace to start with. */
  workspaceId?: string;
}

export function Create<Row extends Summary, Item extends Details, Input extends object>({
  kind,
  workspaceId,
}: Props<Row, Item, Input>) {
  const { tenant } = useViewer();
  const navigate = useNavigate();
  const { liesInWorkspace = false, rows } = kind;
  const { data } = useQuery(
    Choices,
    liesInWorkspace ? { variables: { Workspace: true, status: [] } } : skipToken,
  );
  const noun = nounOf(kind.type);
  const label = t('Create {noun}', { noun });

  const { nodes = [], totalCount = 0 } = data?.Workspace ?? {};
  const open = nodes.filter(({ permissions }) => permissions.includes(rows.create));
  if (data && open.length === 0 && totalCount === nodes.length) {
    const id = workspaceId ?? nodes[0]?.id;
    const key = nodes.find((workspace) => workspace.id === id)?.detail;
    return <DeniedButton label={label} permission={rows.create} id={id} objectKey={key} />;
  }

  async function create(value: Values) {
    const { made } = await kind.create(kind.inputOf(value), value('workspaceId'));
    if (made) await navigate(pathOf(kind.type, made));
  }

  const onlyOne = open.length === 1 ? open[0]?.id : undefined;
  return (
    <Action
      label={label}
      tone="primary"
      title={t('Create a {noun}', { noun })}
      on={liesInWorkspace ? null : tenant}
      needs={[rows.create]}
      run={create}
      done={t('The {noun} is created.', { noun })}
    >
      <Field label={t('Name')} name="name" autoComplete="off" required />
      {liesInWorkspace ? (
        <PlacedFields kind={kind} workspaceId={workspaceId ?? onlyOne} />
      ) : (
        <kind.Fields />
      )}
    </Action>
  );
}

function PlacedFields<Row extends Summary, Item extends Details, Input extends object>({
  kind,
  workspaceId,
}: Props<Row, Item, Input>) {
  const [picked, setPicked] = useState<string>();
  const chosen = picked ?? workspaceId ?? '';
  return (
    <>
      <Picker
        type="Workspace"
        label={t('Workspace')}
        name="workspaceId"
        hint={t('It never changes.')}
        needs={kind.rows.create}
        value={chosen}
        onPick={(choice) => setPicked(choice?.id ?? '')}
      />
      <kind.Fields workspaceId={chosen || undefined} />
    </>
  );
}
