import { Fragment } from 'react';
import { Link } from 'react-router';
import { graphql } from '../../generated';
import type { MappingFragment } from '../../generated/graphql';
import { rich, t } from '../../words';
import { nounOf } from '../../words/names';

graphql(`
  fragment Mapping on GroupMapping {
    id
    globalAdmin
    workspaceRole
    role {
      name
    }
    workspace {
      key
    }
    group {
      id
      name
    }
  }
`);

interface Group {
  id: string;
  name: string;
}

export const GroupLink = ({ group }: { group: Group }) => (
  <Link to={`/groups/${group.id}`}>{group.name}</Link>
);

export function mappedRoleInWords({ workspaceRole, role, workspace }: MappingFragment): string {
  const name = role?.name ?? nounOf(workspaceRole ?? 'GLOBAL_ADMIN');
  return workspace ? t('{name} of {key}', { name, key: workspace.key }) : name;
}

/** Beside a role: the groups that give it. */
export const FromGroups = ({ groups }: { groups: Group[] }) =>
  groups.map((group) => (
    <Fragment key={group.id}>
      {' '}
      <span className="muted">
        {rich('from the group {group}', { group: <GroupLink group={group} /> })}
      </span>
    </Fragment>
  ));

/** A line for each role that a person has from a group. */
export const RolesFromGroups = ({ mappings }: { mappings: MappingFragment[] }) =>
  mappings.map((mapping) => (
    <p key={mapping.id} className="muted">
      {mappedRoleInWords(mapping)}
      <FromGroups groups={mapping.group ? [mapping.group] : []} />
    </p>
  ));
