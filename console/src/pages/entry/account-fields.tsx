import { lastTenant } from '../../api/last-tenant';
import { Field } from '../../ui/fields';

export function AccountFields() {
  return (
    <>
      <Field
        label="Tenant"
        name="tenant"
        hint="Your organisation’s short name."
        defaultValue={lastTenant()}
        autoCapitalize="none"
        required
      />
      <Field
        label="Email"
        name="email"
        inputMode="email"
        autoComplete="username"
        autoCapitalize="none"
        required
      />
    </>
  );
}
