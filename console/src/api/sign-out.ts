import { graphql } from '../generated';
import { notify } from '../ui/notices';
import { t } from '../words';
import { mutate } from './client';
import { takeStoredContent } from './graphiql-storage';
import { storeToken } from './token';

const SignOut = graphql(`
  mutation SignOut {
    logout
  }
`);

export async function signOut(): Promise<void> {
  try {
    await mutate(SignOut, {});
  } catch {
    notify(t('Signed out in this browser. The server did not confirm it.'));
  }
  takeStoredContent();
  storeToken(null);
}
