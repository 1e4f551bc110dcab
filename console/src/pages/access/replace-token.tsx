import type { Permission } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { rich, t } from '../../words';
import { TokenPermissions } from './token-limits';
import { ExpiryField } from './token-parts';

interface ReplaceProps {
  token: { name: string; permissions: Permission[] | null; usedPermissions: Permission[] | null };
  create: (value: Values, permissions: Permission[]) => Promise<void>;
}

/** Offered for a token that has used something, and may do more than that. */
export function ReplaceToken({ token, create }: ReplaceProps) {
  const { name, permissions, usedPermissions: used } = token;
  const isSpare = (each: Permission) => each !== 'TENANT_ACCESS' && !used?.includes(each);
  if (!used?.length || permissions?.some(isSpare) === false) return null;
  return (
    <Action
      label={t('Replace')}
      submit={t('Create token')}
      title={t('Replace {name} with a narrower token', { name })}
      run={(value) => create(value, used)}
      done={t('The token is ready. Revoke the old one once nothing uses it.')}
    >
      <p>
        {rich('The new token may do only what this one has done: {permissions}.', {
          permissions: <TokenPermissions permissions={used} />,
        })}
      </p>
      <p className="muted">
        {t('A script that runs rarely may not have shown all that it needs.')}
      </p>
      <Field label={t('Name')} name="name" defaultValue={name} required />
      <ExpiryField />
    </Action>
  );
}
