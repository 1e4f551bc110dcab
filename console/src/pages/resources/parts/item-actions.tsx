import { useNavigate } from 'react-router';
import { Action } from '../../../ui/action';
import { Field } from '../../../ui/fields';
import type { Values } from '../../../ui/form';
import { PATHS } from '../../../ui/values';
import { t } from '../../../words';
import type { Details, Kind, Summary } from './kind';
import { OwnerPicker } from './owner-picker';

export function ItemActions<Row extends Summary, Item extends Details, Input extends object>({
  kind,
  item,
}: {
  kind: Kind<Row, Item, Input>;
  item: Item;
}) {
  const navigate = useNavigate();
  const { id, name, version: expectedVersion } = item;

  const save = (value: Values) =>
    kind.update(id, { ...value.changesIn(kind.inputOf(value)), expectedVersion });

  const handOn = (value: Values) =>
    kind.update(id, { ...({} as Partial<Input>), ownerId: value('ownerId'), expectedVersion });

  return (
    <>
      <Action
        label={t('Edit')}
        submit={t('Save')}
        title={t('Edit {name}', { name })}
        on={item}
        needs={[kind.rows.edit]}
        version={expectedVersion}
        change={save}
        done={t('The changes are saved.')}
      >
        <Field label={t('Name')} name="name" defaultValue={name} autoComplete="off" required />
        <kind.Fields item={item} workspaceId={item.workspace?.id} />
      </Action>
      <Action
        label={t('Change owner')}
        title={t('Change the owner of {name}', { name })}
        on={item}
        needs={[kind.rows.edit]}
        change={handOn}
        done={t('{name} has a new owner.', { name })}
      >
        {kind.onHandingOn && <p>{kind.onHandingOn}</p>}
        <OwnerPicker ownerId={item.owner?.id} workspace={item.workspace} />
      </Action>
      <Action
        label={t('Delete')}
        tone="danger"
        isFinal
        title={t('Delete {name}?', { name })}
        on={item}
        needs={[kind.rows.delete]}
        change={() => kind.remove(id)}
        afterwards={() => navigate(PATHS[kind.type], { replace: true })}
        done={t('{name} is deleted.', { name })}
      >
        {kind.onDeleting && <p>{kind.onDeleting}</p>}
      </Action>
    </>
  );
}
