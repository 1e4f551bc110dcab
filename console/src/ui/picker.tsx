import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import type {
  ChoicesQuery,
  ChoicesQueryVariables,
  Permission,
  UserStatus,
} from '../generated/graphql';
import { t } from '../words';
import { titleOf } from '../words/names';
import { Choices } from './choices';
import { SearchField, Select } from './fields';
import { Fault, shownData, Waiting } from './loaded';
import { useOnceTrue } from './use-once-true';
import { nameOf } from './values';

export type Pickable = Exclude<keyof ChoicesQuery, '__typename'>;

export interface Choice {
  id: string;
  text: string;
}

export interface PickerProps {
  type: Pickable;
  label: string;
  name?: string;
  hint?: string;
  /** What choosing nothing means. Without it, a choice is required. */
  none?: string;
  /** Choices beside the objects. */
  extra?: Choice | Choice[];
  except?: (string | undefined)[];
  /** Only objects whose `permissions` hold this. */
  needs?: Permission;
  /** The states of the users on offer. */
  status?: UserStatus[];
  /** The workspace of the pipelines on offer, or in which the users on offer have a role. */
  workspaceId?: string;
  /** Only users whom the viewer could make the owner of this workspace. */
  couldOwn?: string;
  /** For a picker whose choice is kept elsewhere. */
  value?: string;
  onPick?: (choice: Choice | undefined) => void;
  /** Stands beside the field. */
  children?: ReactNode;
}

export function choiceOf(
  type: Pickable,
  { id, name, detail }: { id: string; name: string; detail?: string | null },
): Choice {
  const shown = type === 'User' ? nameOf({ name, email: detail }) : name;
  const more = detail && type === 'NotificationReceiver' ? titleOf(detail) : detail;
  return { id, text: more && more !== shown ? `${shown} (${more})` : shown };
}

/** Chooses one of the objects that the viewer may list, with a search where there are many. */
export function Picker(props: PickerProps) {
  const { type, label, name, none, extra, except = [], needs, workspaceId, onPick } = props;
  const [search, setSearch] = useState('');
  const [picked, setPicked] = useState<Choice>();
  const variables: ChoicesQueryVariables = {
    [type]: true,
    search: search || null,
    status: props.status ?? ['ACTIVE'],
    workspaceId,
    couldOwn: props.couldOwn,
  };
  const query = useQuery(Choices, { variables });
  const list = shownData(query)?.[type];
  const isPartial = list != null && list.totalCount > list.nodes.length;
  const searchable = useOnceTrue(isPartial);

  const value = props.value ?? picked?.id ?? '';
  const options = (list?.nodes ?? [])
    .filter(
      ({ id, permissions }) => !except.includes(id) && (!needs || permissions.includes(needs)),
    )
    .map((node) => choiceOf(type, node))
    .concat(extra ?? []);
  // A new search must not silently change what has been chosen.
  if (value && !options.some(({ id }) => id === value))
    options.unshift(picked?.id === value ? picked : { id: value, text: t('The one chosen') });
  const prompt = options.length > 0 ? t('Choose…') : t('None to choose from');

  // The field is there before its choices are, so that a dialog can start at it.
  return (
    <div className="picker" aria-busy={query.loading}>
      <div className="beside">
        <Select
          label={label}
          name={name}
          hint={
            isPartial
              ? t('The first {count} of {total}. Search for others.', {
                  count: list.nodes.length,
                  total: list.totalCount,
                })
              : props.hint
          }
          required={none === undefined}
          value={value}
          onChange={({ target }) => {
            const choice = options.find(({ id }) => id === target.value);
            setPicked(choice);
            onPick?.(choice);
          }}
        >
          <option value="">{none ?? (list ? prompt : t('Loading…'))}</option>
          {options.map(({ id, text }) => (
            <option key={id} value={id}>
              {text}
            </option>
          ))}
        </Select>
        {props.children}
      </div>
      {searchable && (
        <SearchField
          label={t('Search for the {noun}', { noun: label.toLowerCase() })}
          search={search}
          onSearch={setSearch}
        />
      )}
      {list ? <Fault query={query} /> : query.error && <Waiting query={query} />}
    </div>
  );
}
