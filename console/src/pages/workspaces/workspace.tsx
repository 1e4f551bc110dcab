import { useQuery } from '@apollo/client/react';
import { Link, useParams } from 'react-router';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { WorkspaceDetailsFragment } from '../../generated/graphql';
import { ROOT } from '../../root';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { OfferOnRefusal } from '../../ui/offer-to-ask';
import { Facts, Page, Section } from '../../ui/page';
import { Badge, PATHS, PersonLink, Time } from '../../ui/values';
import { t } from '../../words';
import { WorkspaceOwnRoles } from '../own-roles/assignments';
import { DescriptionField, namedAndDescribed } from '../resources/parts/description';
import { RoleEnd } from '../roles/role-end';
import { ChangeOwner } from './admit-actions';
import { MembersSection } from './members';
import { ServiceAccountsSection } from './service-accounts';

const WorkspaceDetails = graphql(`
  query WorkspaceByKeyOrId($key: String!, $id: ID!, $isId: Boolean!, $search: String) {
    workspaceByKey(key: $key) @skip(if: $isId) {
      ...WorkspaceDetails
    }
    workspace(id: $id) @include(if: $isId) {
      ...WorkspaceDetails
    }
    me {
      memberships(first: 100, search: $search) {
        nodes {
          role
          expiresAt
          staysMember
          workspace {
            ...WorkspaceSummary
          }
        }
      }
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

const NO_DETAILS = { description: null, createdAt: null, version: null, owner: null };

/** Its address holds its key or its id. */
export function WorkspacePage() {
  const { id = '' } = useParams();
  const isId = id.includes('_');
  const query = useQuery(WorkspaceDetails, {
    variables: { key: id, id, isId, search: isId ? null : id },
  });
  const found = query.data?.workspace ?? query.data?.workspaceByKey;
  const own = query.data?.me?.memberships?.nodes.find(
    (membership) => membership.workspace?.id === (found?.id ?? id),
  );
  // By its id, a workspace opens only to those who may read its details.
  const workspace = found ?? (own?.workspace && { ...own.workspace, ...NO_DETAILS });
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
        {(shown) => (
          <>
            <Facts
              facts={{
                [t('Key')]: <code>{shown.key}</code>,
                [t('Your role')]: own && (
                  <>
                    <Badge value={own.role} />{' '}
                    <RoleEnd at={own.expiresAt} staysMember={own.staysMember} />
                  </>
                ),
                [t('Owner')]: shown.createdAt && <PersonLink person={shown.owner} />,
                [t('Created')]: shown.createdAt && <Time at={shown.createdAt} />,
                [t('Content')]: (
                  <span className="actions">
                    {CONTENT.map(([path, title]) => (
                      <Link key={path} to={`${path}?workspace=${shown.id}`}>
                        {title}
                      </Link>
                    ))}
                  </span>
                ),
              }}
            />
            <MembersSection workspace={shown} ownerId={shown.owner?.id} />
            <WorkspaceOwnRoles workspace={shown} />
            {shown.permissions.includes('WORKSPACE_READ') && (
              <ServiceAccountsSection workspace={shown} />
            )}
          </>
        )}
      </Loaded>
      <OfferOnRefusal
        query={query}
        resource="Workspace"
        {...(isId ? { workspaceId: id } : { objectKey: id })}
      />
      {workspace && <RunnerSection workspaceId={workspace.id} />}
    </Page>
  );
}

function RunnerSection({ workspaceId }: { workspaceId: string }) {
  const settings = [
    `PERMATRIX_URL=${location.origin}${ROOT.slice(0, -1)}`,
    `WORKSPACE_ID=${workspaceId}`,
    'PERMATRIX_TOKEN=TOKEN',
  ];
  return (
    <Section
      title={t('Start a runner')}
      lead={t(
        'It needs this address, the workspace’s id, a token that may run pipelines, and your command for one case.',
      )}
    >
      <pre className="card" lang="en">
        {[...settings, 'permatrix runner -- COMMAND'].join(' \\\n')}
      </pre>
    </Section>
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
      version={version}
      run={save}
      done={t('The changes are saved.')}
    >
      <Field label={t('Name')} name="name" defaultValue={name} required />
      <DescriptionField item={workspace} />
    </Action>
  );
}
