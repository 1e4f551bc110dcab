import { createHash } from 'node:crypto';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { startApp } from '../support/app';
import { aliased, post } from './support';

let app, admin;
beforeAll(async () => {
  app = await startApp();
  admin = (await app.addTenant()).admin;
});
afterAll(() => app.close());

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
async function outcomeOf(named, query = undefined, variables = undefined) {
  const extensions = { persistedQuery: { version: 1, sha256Hash: sha256(named) } };
  const { errors } = await (
    await post(app, { query, variables, extensions }, { authorization: `Bearer ${admin.token}` })
  ).json();
  return errors ? (errors[0].extensions.limit ?? errors[0].extensions.code) : 'OK';
}

test.each([false, true])(
  'Apollo Client sends a text once, and then its hash (by GET: %s)',
  async (useGETForHashedQueries) => {
    const sent = [];
    const recording = (url, init) => (
      sent.push(`${init.body}`.includes('"query"')),
      fetch(url, init)
    );
    const http = new HttpLink({
      uri: `${app.url}/graphql`,
      fetch: recording,
      headers: { authorization: `Bearer ${admin.token}` },
    });
    const link = new PersistedQueryLink({ sha256, useGETForHashedQueries }).concat(http);
    const client = new ApolloClient({ link, cache: new InMemoryCache() });
    const query = gql(`query By${useGETForHashedQueries} { me { id } }`);
    for (let count = 0; count < 2; count++)
      expect((await client.query({ query, fetchPolicy: 'no-cache' })).data.me.id).toBe(admin.id);
    expect(sent).toEqual([false, true, false]);
  },
);

test('a persisted query meets the limits each time, and a wrong or refused text is not kept', async () => {
  const page = 'query ($n: Int) { cases(first: $n) { totalCount } }';
  expect(await outcomeOf(page, '{ me { id } }')).toBe('BAD_REQUEST');
  expect(await outcomeOf(page)).toBe('PERSISTED_QUERY_NOT_FOUND');
  expect([await outcomeOf(page, page), await outcomeOf(page, undefined, { n: 101 })]).toEqual([
    'OK',
    'BAD_USER_INPUT',
  ]);
  const wide = aliased(101);
  expect([await outcomeOf(wide, wide), await outcomeOf(wide)]).toEqual([
    'MAX_ALIASES',
    'PERSISTED_QUERY_NOT_FOUND',
  ]);
});

test('the cache is bounded', async () => {
  const texts = Array.from({ length: 60 }, (_, n) => `{ a${n}: __typename }`.padEnd(90_000));
  for (const text of texts) await outcomeOf(text, text);
  expect([await outcomeOf(texts[0]), await outcomeOf(texts[59])]).toEqual([
    'PERSISTED_QUERY_NOT_FOUND',
    'OK',
  ]);
});
