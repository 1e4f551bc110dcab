import { useQuery } from '@apollo/client/react';
import { Link, useParams } from 'react-router';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { WorkspaceDetailsFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { OfferOnRefusal } from '../../ui/offer-to-ask';
import { Facts, Page } from '../../ui/page';
import { PATHS, PersonLink, Time } from '../../ui/values';
import { t } from '../../words';
import { DescriptionField, namedAndDescribed } from '../resources/parts/description';
import { ChangeOwner } from './admit-actions';
import { MembersSection } from './members';
import { ServiceAccountsSection } from './service-accounts';

const WorkspaceDetails = graphql(`
  query WorkspaceByKeyOrId($key: String!, $id: ID!, $isId: Boolean!) {
    workspaceByKey(key: $key) @skip(if: $isId) {
      ...WorkspaceDetails
    }
    workspace(id: $id) @include(if: $isId) {
      ...WorkspaceDetails
    }
  }

  fragment WorkspaceDetails on Workspace {
    ...WorkspaceSummary
    description
    createdAt
    version
    owner {
      ...Person
    }
  }
`);

const UpdateWorkspace = graphql(`
  mutation UpdateWorkspace($id: ID!, $input: UpdateWorkspaceInput!) {
    updateWorkspace(id: $id, input: $input) {
      __typename
    }
  }
`);

const CONTENT = [
  [PATHS.Pipeline, t('Pipelines')],
  [PATHS.Plan, t('Plans')],
  [PATHS.Gatekeeper, t('Gatekeepers')],
] as const;

/** Its address holds its key or its id. */
export function WorkspacePage() {
  const { id = '' } = useParams();
  const isId = id.includes('_');
  const query = useQuery(WorkspaceDetails, { variables: { key: id, id, isId } });
  const workspace = query.data?.workspace ?? query.data?.workspaceByKey;
  return (
    <Page
      title={workspace?.name ?? t('Workspace')}
      lead={workspace?.description}
      actions={
        workspace && (
          <>
            <Edit workspace={workspace} />
            <ChangeOwner workspace={workspace} ownerId={workspace.owner?.id} />
          </>
        )
      }
    >
      <Loaded query={query} value={workspace}>
        {(found) => (
          <>
            <Facts
              facts={{
                [t('Key')]: <code>{found.key}</code>,
                [t('Owner')]: found.createdAt && <PersonLink person={found.owner} />,
                [t('Created')]: found.createdAt && <Time at={found.createdAt} />,
                [t('Content')]: (
                  <span className="actions">
                    {CONTENT.map(([path, title]) => (
                      <Link key={path} to={`${path}?workspace=${found.id}`}>
                        {title}
                      </Link>
                    ))}
                  </span>
                ),
              }}
            />
            <MembersSection workspace={found} ownerId={found.owner?.id} />
            {found.permissions.includes('WORKSPACE_READ') && (
              <ServiceAccountsSection workspace={found} />
            )}
          </>
        )}
      </Loaded>
      <OfferOnRefusal
        query={query}
        resource="Workspace"
        {...(isId ? { workspaceId: id } : { objectKey: id })}
      />
    </Page>
  );
}

function Edit({ workspace }: { workspace: WorkspaceDetailsFragment }) {
  const { id, name, version } = workspace;
  const save = (value: Values) =>
    mutate(UpdateWorkspace, {
      id,
      input: { ...value.changesIn(namedAndDescribed(value)), expectedVersion: version },
    });
  return (
    <Action
      label={t('Edit')}
      submit={t('Save')}
      title={t('Edit {name}', { name })}
      on={workspace}
      needs={['WORKSPACE_EDIT']}
      run={save}
      done={t('The changes are saved.')}
    >
      <Field label={t('Name')} name="name" defaultValue={name} required />
      <DescriptionField item={workspace} />
    </Action>
  );
}
