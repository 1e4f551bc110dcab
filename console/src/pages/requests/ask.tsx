import { useRef } from 'react';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { WorkspaceRole } from '../../generated/graphql';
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

const ROLES: WorkspaceRole[] = ['MEMBER', 'ADMIN'];

const ask = (value: Values) =>
  mutate(RequestWorkspaceAccess, {
    workspaceKey: value('workspaceKey'),
    role: value('role') as WorkspaceRole,
    reason: value('reason'),
    expiresAt: endOf(value),
  });

/** The address opens and fills the dialog, so that a denial can link to it: `?ask=MEMBER&key=Y2K`. */
export function Ask() {
  const address = useListAddress();
  const role = address.oneOf('ask', ROLES);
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
          title={t('Ask for a role in a workspace')}
          run={ask}
          done={t('Your request is made. It lapses if nobody decides it within seven days.')}
          onClose={close}
        >
          <Field
            label={t('Workspace key')}
            name="workspaceKey"
            defaultValue={address.get('key')}
            hint={t('Three letters or digits. Check it: a request for a wrong key reaches nobody.')}
            autoComplete="off"
            autoCapitalize="characters"
            required
          />
          <Select label={t('Role')} name="role" defaultValue={role}>
            {ROLES.map((each) => (
              <option key={each} value={each}>
                {titleOf(each)}
              </option>
            ))}
          </Select>
          <TextArea label={t('Reason')} name="reason" hint={t('For whoever decides.')} required />
          <EndField />
        </Asking>
      )}
    </>
  );
}
