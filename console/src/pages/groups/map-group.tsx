import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { change } from '../../api/change';
import { graphql } from '../../generated';
import type { GroupMappingInput } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Select } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Picker } from '../../ui/picker';
import { t } from '../../words';
import { titleOf } from '../../words/names';

const MappableRoles = graphql(`
  query MappableRoles {
    roles {
      nodes {
        id
        name
        scope
      }
    }
  }
`);

const MapDirectoryGroup = graphql(`
  mutation MapDirectoryGroup($groupId: ID!, $to: GroupMappingInput!) {
    mapDirectoryGroup(groupId: $groupId, to: $to) {
      id
    }
  }
`);

function inputOf(value: Values): GroupMappingInput {
  const [role, workspaceId] = [value('to'), value('workspaceId') || null];
  if (role === 'GLOBAL_ADMIN') return { globalAdmin: true };
  if (role === 'ADMIN' || role === 'MEMBER') return { workspaceId, workspaceRole: role };
  return { workspaceId, roleId: role };
}

export function MapGroup({ group: { id, name } }: { group: { id: string; name: string } }) {
  return (
    <Action
      label={t('Map to a role')}
      title={t('Give a role to the members of {name}', { name })}
      change={(value) => change(MapDirectoryGroup, { groupId: id, to: inputOf(value) })}
      done={t('{name} gives the role.', { name })}
    >
      <RoleFields />
      <p>{t('Whoever the directory adds to the group gets the role, and loses it on leaving.')}</p>
      <p className="callout warn">
        {t('Your own mapping gives you nothing, even if you are in the group or join it later.')}
      </p>
    </Action>
  );
}

function RoleFields() {
  const own = useQuery(MappableRoles).data?.roles?.nodes ?? [];
  const [role, setRole] = useState('MEMBER');
  const isOfTenant =
    role === 'GLOBAL_ADMIN' || own.some(({ id, scope }) => id === role && scope === 'TENANT');
  return (
    <>
      <Select
        label={t('Role')}
        name="to"
        value={role}
        onChange={({ target }) => setRole(target.value)}
      >
        {['MEMBER', 'ADMIN', 'GLOBAL_ADMIN'].map((each) => (
          <option key={each} value={each}>
            {titleOf(each)}
          </option>
        ))}
        {own.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
      {!isOfTenant && <Picker type="Workspace" label={t('Workspace')} name="workspaceId" />}
    </>
  );
}
