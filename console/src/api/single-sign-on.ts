import { CombinedGraphQLErrors } from '@apollo/client';
import { graphql } from '../generated';
import { ROOT, storageKey } from '../root';
import { t } from '../words';
import { ANONYMOUS, mutate } from './client';
import { rememberTenant } from './last-tenant';
import { problemsOf } from './problems';
import { storeToken } from './token';
import { hasUnsaved } from './unsaved';

const FinishSingleSignOn = graphql(`
  mutation FinishSingleSignOn($code: String!) {
    finishSingleSignOn(code: $code) {
      token
    }
  }
`);

const KEY = storageKey('single-sign-on');

export const prefersSingleSignOn = () => localStorage.getItem(KEY) === 'true';
export const preferSingleSignOn = (prefers: boolean) => localStorage.setItem(KEY, String(prefers));

/** Leaves for the provider, to come back to this page. */
export async function startSingleSignOn(tenant: string, anotherAccount = false): Promise<void> {
  const returnTo = location.href.replace(/#.*/, '');
  const query = new URLSearchParams({ tenant, returnTo });
  if (anotherAccount) query.set('account', 'other');
  const url = `${ROOT}sso/start?${String(query)}`;
  // A try first, so that a mistyped tenant is told in the form, and in the reader's language.
  const answer = await fetch(url, { redirect: 'manual', headers: { accept: 'application/json' } });
  if (answer.type !== 'opaqueredirect')
    throw new CombinedGraphQLErrors((await answer.json()) as { errors: [] });
  rememberTenant(tenant);
  // This tab then keeps what was typed, and learns of the sign-in through the storage.
  const tab = hasUnsaved() ? open(url) : null;
  if (tab) tab.opener = null;
  else location.assign(url);
}

const EXPIRED = t('The sign-in took too long, or began in another browser. Try again.');
const FAILED = t(
  'The identity provider gave no usable answer. Try again shortly, or tell whoever runs this server.',
);
const REFUSALS = new Map([
  ['EXPIRED', EXPIRED],
  ['PROVIDER_DENIED', t('The identity provider did not let you in.')],
  ['OTHER_ORGANISATION', t('Sign in with an account that your organisation manages.')],
  ['UNVERIFIED_EMAIL', t('The identity provider did not confirm your email address.')],
  ['NO_ACCOUNT', t('You have no account in this tenant. Ask for an invitation.')],
  [
    'OTHER_IDENTITY',
    t(
      'The account with your address is linked to another identity. Tell whoever runs this server.',
    ),
  ],
  ['INVITATION_ENDED', t('Your invitation no longer works. Ask for a new one.')],
  ['SUSPENDED', t('This account is suspended. Ask an admin to resume it.')],
]);

let failure: string | undefined;

/** Why the single sign-on that led to this page did not work. */
export const singleSignOnFailure = () => failure;
export const forgetSingleSignOnFailure = () => void (failure = undefined);

/** Signs in if the address holds a code. It is for the time before the first page is shown. */
export async function finishSingleSignOn(): Promise<void> {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const [code, error] = [fragment.get('code'), fragment.get('error')];
  if (code === null && error === null) return;
  history.replaceState(null, '', location.pathname + location.search);
  preferSingleSignOn(true);
  if (code === null) failure = REFUSALS.get(error ?? '') ?? FAILED;
  // The server sets this in the browser that earned the code. Any other was only sent a link.
  else if (!document.cookie.split('; ').includes(`permatrix_code_end=${code.slice(-12)}`))
    failure = EXPIRED;
  else {
    try {
      const data = await mutate(FinishSingleSignOn, { code }, ANONYMOUS);
      storeToken(data.finishSingleSignOn?.token ?? null);
    } catch (fault) {
      failure = problemsOf(fault)[0]?.message ?? '';
    }
  }
}
