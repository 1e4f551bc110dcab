import { lastTenant } from '../../api/last-tenant';
import { Field } from '../../ui/fields';
import { t } from '../../words';

export function AccountFields({ tenantOnly = false }) {
  return (
    <>
      <Field
        label={t('Tenant')}
        name="tenant"
        hint={t('Your organisation’s short name.')}
        defaultValue={lastTenant()}
        autoCapitalize="none"
        required
      />
      {!tenantOnly && (
        <Field
          label={t('Email')}
          name="email"
          inputMode="email"
          autoComplete="username"
          autoCapitalize="none"
          required
        />
      )}
    </>
  );
}
