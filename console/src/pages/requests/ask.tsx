import { useRef, useState } from 'react';
import { mutate } from '../../api/client';
import { useOwnRoles } from '../../api/viewer';
import { graphql } from '../../generated';
import type { OwnRoleFragment, WorkspaceRole } from '../../generated/graphql';
import { Asking } from '../../ui/action';
import { Field, Select, TextArea } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { useListAddress } from '../../ui/list-address';
import { t } from '../../words';
import { titleOf } from '../../words/names';
import { EndField, endOf } from '../roles/end-field';

const RequestWorkspaceAccess = graphql(`
  mutation RequestWorkspaceAccess(
    $workspaceKey: String!
    $role: WorkspaceRole!
    $reason: String!
    $expiresAt: DateTime
  ) {
    requestWorkspaceAccess(
      workspaceKey: $workspaceKey
      role: $role
      reason: $reason
      expiresAt: $expiresAt
    ) {
      id
    }
  }
`);

const RequestRole = graphql(`
  mutation RequestRole(
    $roleId: ID!
    $workspaceKey: String
    $reason: String!
    $expiresAt: DateTime
  ) {
    requestRole(
      roleId: $roleId
      workspaceKey: $workspaceKey
      reason: $reason
      expiresAt: $expiresAt
    ) {
      id
    }
  }
`);

const ROLES: WorkspaceRole[] = ['MEMBER', 'ADMIN'];

async function ask(value: Values, ownRoles: OwnRoleFragment[]): Promise<void> {
  const workspaceKey = value('workspaceKey');
  const terms = { reason: value('reason'), expiresAt: endOf(value) };
  const role = ROLES.find((each) => each === value('role'));
  const roleId = ownRoles.find(({ key }) => key === value('role'))?.id ?? '';
  if (role) await mutate(RequestWorkspaceAccess, { ...terms, role, workspaceKey });
  else await mutate(RequestRole, { ...terms, roleId, workspaceKey: workspaceKey || null });
}

/** The address opens and fills the dialog, so that a denial can link to it: `?ask=MEMBER&key=Y2K`, or `?ask=auditor`. */
export function Ask() {
  const address = useListAddress();
  const ownRoles = useOwnRoles();
  const role = address.oneOf('ask', [...ROLES, ...ownRoles.map(({ key }) => key)]);
  const opener = useRef<HTMLButtonElement>(null);

  function close() {
    address.set({ ask: '', key: '' });
    opener.current?.focus();
  }

  return (
    <>
      <button
        ref={opener}
        className="primary"
        aria-haspopup="dialog"
        onClick={() => address.set({ ask: 'MEMBER' })}
      >
        {t('Ask for access')}
      </button>
      {role && (
        <Asking
          label={t('Send the request')}
          title={t('Ask for a role')}
          run={(value) => ask(value, ownRoles)}
          done={t('Your request is made. It lapses if nobody decides it within seven days.')}
          onClose={close}
        >
          <WantedRole initial={role} workspaceKey={address.get('key')} />
          <TextArea label={t('Reason')} name="reason" hint={t('For whoever decides.')} required />
          <EndField />
        </Asking>
      )}
    </>
  );
}

function WantedRole({ initial, workspaceKey }: { initial: string; workspaceKey: string }) {
  const ownRoles = useOwnRoles();
  const [role, setRole] = useState(initial);
  const isOfTenant = ownRoles.some(({ key, scope }) => key === role && scope === 'TENANT');
  return (
    <>
      {!isOfTenant && (
        <Field
          label={t('Workspace key')}
          name="workspaceKey"
          defaultValue={workspaceKey}
          hint={t('Three letters or digits. Check it: a request for a wrong key reaches nobody.')}
          autoComplete="off"
          autoCapitalize="characters"
          required
        />
      )}
      <Select
        label={t('Role')}
        name="role"
        value={role}
        onChange={({ target }) => setRole(target.value)}
      >
        {ROLES.map((each) => (
          <option key={each} value={each}>
            {titleOf(each)}
          </option>
        ))}
        {ownRoles.map(({ key, name }) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </Select>
    </>
  );
}
