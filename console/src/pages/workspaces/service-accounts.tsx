import { useQuery } from '@apollo/client/react';
import { change } from '../../api/change';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { WorkspaceRole } from '../../generated/graphql';
import { Action, type Holder } from '../../ui/action';
import { Field, Select } from '../../ui/fields';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { PersonLink } from '../../ui/values';
import { t } from '../../words';
import { ServiceTokensSection } from './service-tokens';

const ServiceAccounts = graphql(`
  query ServiceAccounts($id: ID!, $search: String, $after: String, $before: String, $last: Int) {
    workspace(id: $id) {
      id
      serviceAccounts(search: $search, after: $after, before: $before, last: $last) {
        totalCount
        pageInfo {
          ...Place
        }
        nodes {
          ...Person
        }
      }
    }
  }
`);

const Create = graphql(`
  mutation CreateServiceAccount($workspaceId: ID!, $name: String!, $role: WorkspaceRole!) {
    createServiceAccount(workspaceId: $workspaceId, name: $name, role: $role) {
      __typename
    }
  }
`);

const Delete = graphql(`
  mutation DeleteServiceAccount($id: ID!) {
    deleteServiceAccount(id: $id)
  }
`);

export function ServiceAccountsSection({ workspace }: { workspace: Holder }) {
  const address = useListAddress('services.');
  const query = useQuery(ServiceAccounts, {
    variables: { ...address.variables, id: workspace.id },
  });
  const accounts = query.data?.workspace?.serviceAccounts?.nodes ?? [];
  return (
    <>
      <Section
        title={t('Service accounts')}
        lead={t('For your CI. Their tokens and gatekeepers keep working when a person leaves.')}
        actions={
          <Action
            label={t('Create service account')}
            title={t('Create service account')}
            on={workspace}
            needs={['WORKSPACE_EDIT']}
            run={(value) =>
              mutate(Create, {
                workspaceId: workspace.id,
                name: value('name'),
                role: value('role') as WorkspaceRole,
              })
            }
            done={t('The service account is ready.')}
          >
            <Field label={t('Name')} name="name" autoComplete="off" required />
            <Select
              label={t('Role')}
              name="role"
              hint={t(
                'A runner needs a role that may run pipelines. Each token has only the rights that you give it.',
              )}
            >
              <option value="MEMBER">{t('Member')}</option>
              <option value="ADMIN">{t('Admin')}</option>
            </Select>
          </Action>
        }
      >
        <PagedTable
          noun={t('Service accounts')}
          short
          empty={t('This workspace has no service account.')}
          query={query}
          list={(data) => data.workspace?.serviceAccounts}
          address={address}
          rowKey={({ id }) => id}
          columns={{ [t('Name')]: (account) => <PersonLink person={account} /> }}
          actions={({ id, name }) => (
            <Action
              label={t('Delete')}
              tone="danger"
              isFinal
              title={t('Delete {name}?', { name })}
              on={workspace}
              needs={['WORKSPACE_EDIT']}
              change={() => change(Delete, { id })}
              done={t('{name} is deleted.', { name })}
            >
              <p>
                {t('Its tokens stop working, and what it owns passes to the workspace’s owner.')}
              </p>
            </Action>
          )}
        />
      </Section>
      {workspace.permissions.includes('WORKSPACE_EDIT') &&
        accounts.map((account) => <ServiceTokensSection key={account.id} account={account} />)}
    </>
  );
}
