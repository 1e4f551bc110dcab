import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { change, type Change } from '../../api/change';
import { useOwnRoles } from '../../api/viewer';
import { graphql } from '../../generated';
import type { AssignRoleMutationVariables, OwnRoleFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Select } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { shownData } from '../../ui/loaded';
import { Picker } from '../../ui/picker';
import { t } from '../../words';
import { EndField, endOf } from '../roles/end-field';
import { tellingEnd, type Ends } from '../roles/give-role';
import { NewcomerPicker } from '../workspaces/admit-actions';

const AssignableRoles = graphql(`
  query AssignableRoles($workspaceId: ID, $anywhere: Boolean!) {
    roles {
      nodes {
        id
        mayAssign(workspaceId: $workspaceId)
      }
    }
    workspaces(first: 100) @include(if: $anywhere) {
      pageInfo {
        hasNextPage
      }
      nodes {
        permissions
      }
    }
  }
`);

const AssignRole = graphql(`
  mutation AssignRole($roleId: ID!, $userId: ID!, $workspaceId: ID, $expiresAt: DateTime) {
    assignRole(roleId: $roleId, userId: $userId, workspaceId: $workspaceId, expiresAt: $expiresAt) {
      expiresAt
    }
  }
`);

const TO_GIVE_THERE = 'USER_ASSIGN_WORKSPACE_ADMIN';

/** The roles that the viewer may give in this workspace; without one, anywhere. */
export function useAssignableRoles(workspaceId: string | undefined) {
  const query = useQuery(AssignableRoles, { variables: { workspaceId, anywhere: !workspaceId } });
  const { roles, workspaces } = shownData(query) ?? {};
  const inSomeWorkspace =
    workspaces?.nodes.some(({ permissions }) => permissions.includes(TO_GIVE_THERE)) === true ||
    workspaces?.pageInfo.hasNextPage === true;
  const assignable = useOwnRoles().filter(
    ({ id, scope }) =>
      (scope === 'WORKSPACE' && inSomeWorkspace) ||
      roles?.nodes.some((role) => role.id === id && role.mayAssign),
  );
  return { assignable, isLoading: query.loading };
}

export function assigning(ids: AssignRoleMutationVariables, value: Values): Change<Ends> {
  const asked = endOf(value);
  const giving = change(AssignRole, { ...ids, expiresAt: asked });
  return {
    ...giving,
    make: async () => ({ asked, given: (await giving.make()).assignRole?.expiresAt }),
  };
}

/** What the page has settled. The dialog asks for the rest. */
export interface Known {
  roleId?: string;
  userId?: string;
  workspaceId?: string;
}

export function GiveRole(known: Known) {
  const { assignable, isLoading } = useAssignableRoles(known.workspaceId);
  const roles = assignable.filter(({ id }) => id === (known.roleId ?? id));
  if (roles.length === 0) return <div aria-busy={isLoading} hidden />;
  const idsIn = (value: Values) => ({
    roleId: value('roleId'),
    userId: known.userId ?? value('userId'),
    workspaceId: known.workspaceId ?? (value('workspaceId') || null),
  });
  return (
    <Action
      label={t('Give a role')}
      title={t('Give a role')}
      change={(value) => assigning(idsIn(value), value)}
      done={tellingEnd(t('The role is given.'))}
    >
      <p>
        {t(
          'It adds to their other roles. Where it counts, they no longer hold “No workspace role”.',
        )}
      </p>
      <GivingFields roles={roles} known={known} />
      <EndField />
    </Action>
  );
}

function GivingFields({ roles, known }: { roles: OwnRoleFragment[]; known: Known }) {
  const [roleId, setRoleId] = useState(roles[0]?.id);
  const scope = roles.find(({ id }) => id === roleId)?.scope;
  return (
    <>
      <Select
        label={t('Role')}
        name="roleId"
        value={roleId}
        onChange={({ target }) => setRoleId(target.value)}
      >
        {roles.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
      {!known.userId && <NewcomerPicker />}
      {!known.workspaceId && scope === 'WORKSPACE' && (
        <Picker type="Workspace" label={t('Workspace')} name="workspaceId" needs={TO_GIVE_THERE} />
      )}
    </>
  );
}
