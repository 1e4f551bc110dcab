import { useQuery } from '@apollo/client/react';
import { Link, useNavigate, useParams } from 'react-router';
import { change } from '../../api/change';
import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { RoleDetailsFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import { Loaded, shownData } from '../../ui/loaded';
import { Facts, Page, Section } from '../../ui/page';
import { t } from '../../words';
import { allows, isImplied } from '../matrix/columns';
import { DescriptionField, namedAndDescribed } from '../resources/parts/description';
import { Allowed } from './allowed';
import { HoldersSection } from './assignments';
import { SCOPES } from './role-link';

const DescribedRoles = graphql(`
  query DescribedRoles {
    roles {
      nodes {
        ...RoleDetails
      }
    }
  }

  fragment RoleDetails on Role {
    ...OwnRole
    description
  }
`);

const UpdateRole = graphql(`
  mutation UpdateRole($id: ID!, $input: UpdateRoleInput!) {
    updateRole(id: $id, input: $input) {
      id
    }
  }
`);

const DeleteRole = graphql(`
  mutation DeleteRole($id: ID!, $reason: String!) {
    deleteRole(id: $id, reason: $reason)
  }
`);

/** Its address holds its key. */
export function RolePage() {
  const { id: key } = useParams();
  const query = useQuery(DescribedRoles);
  const roles = shownData(query)?.roles?.nodes;
  const role = roles?.find((each) => each.key === key?.toLowerCase());
  return (
    <Page
      title={role?.name ?? t('Role')}
      lead={role?.description}
      actions={role && <RoleActions role={role} />}
    >
      <Loaded query={query} value={roles}>
        {() =>
          role ? (
            <RoleDetails role={role} />
          ) : (
            <p className="placeholder card">{t('There is no such role.')}</p>
          )
        }
      </Loaded>
    </Page>
  );
}

function RoleDetails({ role }: { role: RoleDetailsFragment }) {
  const rows = useViewer().permissionMatrix?.rows ?? [];
  return (
    <>
      <Facts
        facts={{ [t('Key')]: <code>{role.key}</code>, [t('Where it counts')]: SCOPES[role.scope] }}
      />
      <Section
        title={t('What it allows')}
        lead={t('Its holders also keep what their other roles allow, and what owners may do.')}
        actions={<Link to="/">{t('See it in the matrix')}</Link>}
      >
        <Allowed
          rows={rows.filter(
            (row) => allows({ row, column: role }) || isImplied({ row, column: role }),
          )}
        />
      </Section>
      <HoldersSection role={role} />
    </>
  );
}

function RoleActions({ role }: { role: RoleDetailsFragment }) {
  const { id, key, name } = role;
  const { tenant } = useViewer();
  const navigate = useNavigate();
  return (
    <>
      <Link to={`/requests?ask=${key}`}>{t('Ask for this role')}</Link>
      <Action
        label={t('Rename')}
        submit={t('Save')}
        title={t('Rename {name}', { name })}
        on={tenant}
        needs={['TENANT_EDIT_MATRIX']}
        run={(value) =>
          mutate(UpdateRole, { id, input: value.changesIn(namedAndDescribed(value)) })
        }
        done={t('The changes are saved.')}
      >
        <Field label={t('Name')} name="name" defaultValue={name} required />
        <DescriptionField item={role} />
      </Action>
      <Action
        label={t('Delete')}
        tone="danger"
        isFinal
        title={t('Delete {name}?', { name })}
        on={tenant}
        needs={['TENANT_EDIT_MATRIX']}
        change={(value) => change(DeleteRole, { id, reason: value('reason') })}
        afterwards={() => navigate('/')}
        done={t('{name} is deleted.', { name })}
      >
        <p>
          {t(
            'Its column leaves the matrix, and requests for it are withdrawn. Take it from its holders first.',
          )}
        </p>
        <Field label={t('Reason')} name="reason" hint={t('Kept in the audit log.')} required />
      </Action>
    </>
  );
}
