import { useQuery } from '@apollo/client/react';
import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import { orderOf, OwnerFilter, ownerOf, SortFilter } from '../../ui/filters';
import type { Values } from '../../ui/form';
import { useListAddress } from '../../ui/list-address';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Picker } from '../../ui/picker';
import { HIDDEN, PersonLink } from '../../ui/values';
import { t } from '../../words';
import { DescriptionField, namedAndDescribed } from '../resources/parts/description';
import { GrantAccess } from './admit-actions';
import { WorkspaceLink } from './workspace-link';

const Workspaces = graphql(`
  query Workspaces(
    $orderBy: OrderBy
    $ownerId: ID
    $ownerless: Boolean
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    workspaces(
      orderBy: $orderBy
      ownerId: $ownerId
      ownerless: $ownerless
      search: $search
      after: $after
      before: $before
      last: $last
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...WorkspaceSummary
        owner {
          ...Person
        }
      }
    }
  }
`);

const CreateWorkspace = graphql(`
  mutation CreateWorkspace($input: CreateWorkspaceInput!) {
    createWorkspace(input: $input) {
      __typename
    }
  }
`);

export function WorkspacesPage() {
  const address = useListAddress();
  const query = useQuery(Workspaces, {
    variables: { ...address.variables, ...ownerOf(address), orderBy: orderOf(address) },
  });
  const noun = t('Workspaces').toLowerCase();
  return (
    <Page
      title={t('Workspaces')}
      lead={t('Each team’s place for pipelines, plans and gatekeepers.')}
      actions={<Create />}
    >
      <PagedTable
        noun={noun}
        empty={t('There are no such {noun} that you may see.', { noun })}
        query={query}
        list={({ workspaces }) => workspaces}
        address={address}
        rowKey={({ id }) => id}
        filters={
          <>
            <OwnerFilter address={address} />
            <SortFilter address={address} />
          </>
        }
        columns={{
          [t('Name')]: (workspace) => <WorkspaceLink workspace={workspace} />,
          [t('Key')]: ({ key }) => <code>{key}</code>,
          // A null is either a denial or no owner; `permissions` tells which.
          [t('Owner')]: ({ owner, permissions }) =>
            permissions.includes('WORKSPACE_READ') ? <PersonLink person={owner} /> : HIDDEN,
        }}
        actions={(workspace) => <GrantAccess workspace={workspace} />}
      />
    </Page>
  );
}

function create(value: Values) {
  const input = {
    ...namedAndDescribed(value),
    key: value('key'),
    ownerId: value('ownerId') || undefined,
  };
  return mutate(CreateWorkspace, { input });
}

function Create() {
  const { me, tenant } = useViewer();
  const noun = t('Workspace').toLowerCase();
  return (
    <Action
      label={t('Create {noun}', { noun })}
      tone="primary"
      title={t('Create a {noun}', { noun })}
      on={tenant}
      needs={['WORKSPACE_CREATE']}
      run={create}
      done={t('The {noun} is created.', { noun })}
    >
      <Field label={t('Name')} name="name" autoComplete="off" required />
      <Field
        label={t('Key')}
        name="key"
        hint={t('Three letters or digits. It never changes.')}
        maxLength={3}
        autoComplete="off"
        required
      />
      <DescriptionField />
      <Picker
        type="User"
        label={t('Owner')}
        name="ownerId"
        none={t('Me')}
        except={[me.id]}
        hint={t('The owner is its first admin.')}
      />
    </Action>
  );
}
