import { useState } from 'react';
import { useData } from '../api/use-data';
import { graphql } from '../generated';
import type { ChoicesQuery, UserStatus } from '../generated/graphql';
import { SearchField, Select } from './fields';
import { Loaded } from './loaded';
import { useOnceTrue } from './use-once-true';

const Choices = graphql(`
  query Choices(
    $search: String
    $status: [UserStatus!]!
    $User: Boolean = false
    $Workspace: Boolean = false
    $Case: Boolean = false
    $Pipeline: Boolean = false
    $Plan: Boolean = false
    $Gatekeeper: Boolean = false
    $NotificationReceiver: Boolean = false
  ) {
    User: users(first: 50, search: $search, status: $status) @include(if: $User) {
      totalCount
      nodes {
        id
        name
        detail: email
      }
    }
    Workspace: workspaces(first: 50, search: $search) @include(if: $Workspace) {
      totalCount
      nodes {
        id
        name
        detail: key
      }
    }
    Case: cases(first: 50, search: $search) @include(if: $Case) {
      totalCount
      nodes {
        id
        name
        detail: key
      }
    }
    Pipeline: pipelines(first: 50, search: $search) @include(if: $Pipeline) {
      totalCount
      nodes {
        id
        name
        detail: key
      }
    }
    Plan: plans(first: 50, search: $search) @include(if: $Plan) {
      totalCount
      nodes {
        id
        name
        detail: key
      }
    }
    Gatekeeper: gatekeepers(first: 50, search: $search) @include(if: $Gatekeeper) {
      totalCount
      nodes {
        id
        name
        detail: key
      }
    }
    NotificationReceiver: notificationReceivers(first: 50, search: $search)
      @include(if: $NotificationReceiver) {
      totalCount
      nodes {
        id
        name
        detail: kind
      }
    }
  }
`);

export type Pickable = Exclude<keyof ChoicesQuery, '__typename'>;

interface PickerProps {
  type: Pickable;
  label: string;
  name?: string;
  hint?: string;
  /** What choosing nothing means. Without it, a choice is required. */
  none?: string;
  except?: string;
  /** The states of the users on offer. */
  status?: UserStatus[];
  onPick?: (id: string) => void;
}

/** Chooses one of the objects that the viewer may list, with a search where there are many. */
export function Picker({ type, none, except, status = ['ACTIVE'], onPick, ...field }: PickerProps) {
  const [search, setSearch] = useState('');
  const [picked, setPicked] = useState<{ id: string; text: string }>();
  const { data, ...progress } = useData(Choices, { [type]: true, search: search || null, status });
  const list = data?.[type];
  const partial = list != null && list.totalCount > list.nodes.length;
  const searchable = useOnceTrue(partial);
  return (
    <Loaded progress={progress} value={list}>
      {({ nodes, totalCount }) => {
        const found = nodes
          .filter(({ id }) => id !== except)
          .map(({ id, name, detail }) => ({ id, text: detail ? `${name} (${detail})` : name }));
        // A new search must not silently change what has been chosen.
        const options =
          !picked || found.some(({ id }) => id === picked.id) ? found : [picked, ...found];
        return (
          <div className="picker">
            {searchable && (
              <SearchField
                label={`Search for the ${field.label.toLowerCase()}`}
                onSearch={setSearch}
              />
            )}
            <Select
              {...field}
              hint={
                partial
                  ? `The first ${nodes.length} of ${totalCount}. Search for others.`
                  : field.hint
              }
              required={!none}
              value={picked?.id ?? ''}
              onChange={({ target }) => {
                setPicked(options.find(({ id }) => id === target.value));
                onPick?.(target.value);
              }}
            >
              <option value="">
                {none ?? (options.length > 0 ? 'Choose…' : 'None to choose from')}
              </option>
              {options.map(({ id, text }) => (
                <option key={id} value={id}>
                  {text}
                </option>
              ))}
            </Select>
          </div>
        );
      }}
    </Loaded>
  );
}
