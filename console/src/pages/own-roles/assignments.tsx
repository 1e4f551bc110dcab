import { skipToken, useQuery } from '@apollo/client/react';
import { useOwnRoles, useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { AssignmentFragment, OwnRoleFragment } from '../../generated/graphql';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { HIDDEN, Muted, PersonLink, Time } from '../../ui/values';
import { t } from '../../words';
import { WorkspaceLink, type WorkspaceProps } from '../workspaces/workspace-link';
import { AssignmentActions } from './assignment-actions';
import { GiveRole } from './give';
import { RoleLink, SCOPES } from './role-link';

// Who holds which own role, as the page of a role, a person or a workspace shows it.

const RoleHolders = graphql(`
  query RoleHolders($id: ID!, $search: String, $after: String, $before: String, $last: Int) {
    node(id: $id) {
      __typename
      ... on Role {
        assignments(search: $search, after: $after, before: $before, last: $last) {
          ...Assignments
        }
      }
    }
  }

  fragment Assignments on RoleAssignmentConnection {
    totalCount
    pageInfo {
      ...Place
    }
    nodes {
      ...Assignment
    }
  }

  fragment Assignment on RoleAssignment {
    role {
      id
      key
      name
      scope
    }
    user {
      ...Person
    }
    workspace {
      ...WorkspaceSummary
    }
    expiresAt
    mayUnassign
  }
`);

const PersonAssignments = graphql(`
  query PersonAssignments($id: ID!, $own: Boolean!, $after: String, $before: String, $last: Int) {
    me @include(if: $own) {
      roleAssignments(after: $after, before: $before, last: $last) {
        ...Assignments
      }
    }
    user(id: $id) @skip(if: $own) {
      roleAssignments(after: $after, before: $before, last: $last) {
        ...Assignments
      }
    }
  }
`);

const WorkspaceAssignments = graphql(`
  query WorkspaceAssignments(
    $id: ID!
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    workspace(id: $id) {
      roleAssignments(search: $search, after: $after, before: $before, last: $last) {
        ...Assignments
      }
    }
  }
`);

type Row = AssignmentFragment;

const PERSON = { [t('Person')]: ({ user }: Row) => (user ? <PersonLink person={user} /> : HIDDEN) };
const ROLE = { [t('Role')]: ({ role }: Row) => <RoleLink role={role} /> };
const PLACE = {
  [t('Where it counts')]: ({ role, workspace }: Row) =>
    role.scope === 'TENANT' ? (
      <Muted>{SCOPES.TENANT}</Muted>
    ) : (
      <WorkspaceLink workspace={workspace} />
    ),
};
const END = { [t('Role ends')]: ({ expiresAt }: Row) => <Time at={expiresAt} /> };

const TABLE = {
  noun: t('holders of roles'),
  short: true,
  rowKey: ({ role, user, workspace }: Row) =>
    user && (workspace || role.scope === 'TENANT')
      ? [role.id, user.id, workspace?.id].join()
      : undefined,
  actions: (assignment: Row) => <AssignmentActions assignment={assignment} />,
};

export function HoldersSection({ role }: { role: OwnRoleFragment }) {
  const oversees = useViewer().may('USER_LIST_ALL_STATUS');
  return (
    <Section title={t('Who holds it')} actions={<GiveRole roleId={role.id} />}>
      {oversees ? <Holders role={role} /> : <p className="placeholder card">{HIDDEN}</p>}
    </Section>
  );
}

function Holders({ role: { id } }: { role: OwnRoleFragment }) {
  const address = useListAddress();
  const query = useQuery(RoleHolders, { variables: { id, ...address.variables } });
  return (
    <PagedTable
      {...TABLE}
      empty={t('Nobody holds this role.')}
      query={query}
      list={({ node }) => (node?.__typename === 'Role' ? node.assignments : null)}
      address={address}
      columns={{ ...PERSON, ...PLACE, ...END }}
    />
  );
}

export function PersonOwnRoles({ userId }: { userId: string }) {
  const own = useViewer().me.id === userId;
  const skip = useOwnRoles().length === 0;
  const address = useListAddress('own-roles.');
  const query = useQuery(
    PersonAssignments,
    skip ? skipToken : { variables: { id: userId, own, ...address.page } },
  );
  if (skip) return null;
  return (
    <Section title={t('Own roles')} actions={!own && <GiveRole userId={userId} />}>
      <PagedTable
        {...TABLE}
        noun={t('Own roles').toLowerCase()}
        searchable={false}
        empty={t('None of the tenant’s own roles.')}
        query={query}
        list={({ me, user }) => (me ?? user)?.roleAssignments}
        address={address}
        columns={{ ...ROLE, ...PLACE, ...END }}
      />
    </Section>
  );
}

export function WorkspaceOwnRoles({ workspace: { id, permissions } }: WorkspaceProps) {
  const skip =
    !useOwnRoles().some(({ scope }) => scope === 'WORKSPACE') ||
    !permissions.includes('WORKSPACE_READ');
  const address = useListAddress('own-roles.');
  const query = useQuery(
    WorkspaceAssignments,
    skip ? skipToken : { variables: { id, ...address.variables } },
  );
  if (skip) return null;
  return (
    <Section title={t('Own roles')} actions={<GiveRole workspaceId={id} />}>
      <PagedTable
        {...TABLE}
        empty={t('Nobody holds one of the tenant’s own roles here.')}
        query={query}
        list={({ workspace }) => workspace?.roleAssignments}
        address={address}
        columns={{ ...PERSON, ...ROLE, ...END }}
      />
    </Section>
  );
}
