import { ApiError, type Context } from '../../context';
import { ssoProviders } from './table';

/** It stays true or false until the end of a transaction that holds the tenant's lock. */
export async function requiresSingleSignOn({ store }: Context): Promise<boolean> {
  return (await store.count(ssoProviders, { isRequired: 1 })) > 0;
}

export const passwordsAreOff = (code: 'UNAUTHENTICATED' | 'CONFLICT') =>
  new ApiError(code, 'This tenant requires single sign-on, so passwords do not work here.', {
    reason: 'SSO_REQUIRED',
  });

export async function assertPasswordsAreOn(context: Context): Promise<void> {
  if (await requiresSingleSignOn(context)) throw passwordsAreOff('CONFLICT');
}
