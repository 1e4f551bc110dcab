import { CombinedGraphQLErrors, gql } from '@apollo/client';
import { account, LOGIN } from '../credentials/support';
import { startApp } from '../support/app';
import { buildWorld } from '../support/world';
import { guideModule } from './guide';

let app, world;
const apolloAs = ({ token }) => guideModule('createClient')(`${app.url}/graphql`, token);

beforeAll(async () => {
  app = await startApp();
  world = await buildWorld(app);
});
afterAll(() => app.close());

test('relayStylePagination gathers the pages of a list, apart from other searches', async () => {
  const names = Array.from({ length: 7 }, (_, index) => `paged-${index}`);
  for (const name of names) await world.tenant.addUser(name);
  const query = gql`
    query People($after: String, $search: String) {
      users(first: 3, after: $after, search: $search) {
        edges {
          node {
            id
            name
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `;
  const client = apolloAs(world.member);
  const cached = (search) => client.readQuery({ query, variables: { search } }).users;
  const namesOf = ({ edges }) => edges.map(({ node }) => node.name);

  const list = client.watchQuery({ query, variables: { search: 'paged-' } });
  await list.refetch();
  await client.query({ query, variables: { search: 'outsider' } });
  const lengths = [];
  while (cached('paged-').pageInfo.hasNextPage) {
    await list.fetchMore({ variables: { after: cached('paged-').pageInfo.endCursor } });
    lengths.push(cached('paged-').edges.length);
  }

  expect(lengths).toEqual([6, 7]);
  expect(namesOf(cached('paged-'))).toEqual(names);
  expect(namesOf(cached('outsider'))).toEqual(['outsider']);
});

test('the data beside a denied field is kept', async () => {
  const { data, error } = await apolloAs(world.member).query({
    query: gql`
      {
        me {
          id
          name
        }
        workspaces {
          nodes {
            id
            key
            description
          }
        }
      }
    `,
  });
  expect(data).toMatchObject({
    me: { name: 'member' },
    workspaces: { nodes: [{ key: 'Y2K', description: null }] },
  });
  expect(CombinedGraphQLErrors.is(error)).toBe(true);
  expect(error.errors).toMatchObject([
    {
      path: ['workspaces', 'nodes', 0, 'description'],
      extensions: { code: 'FORBIDDEN', permission: 'WORKSPACE_READ' },
    },
  ]);
});

test('a mutation’s result updates the cached object', async () => {
  const client = apolloAs(world.owner);
  const query = gql`
    {
      pipelines {
        nodes {
          id
          name
        }
      }
    }
  `;
  await client.query({ query });
  await client.mutate({
    mutation: gql`
      mutation ($id: ID!) {
        updatePipeline(id: $id, input: { name: "Renamed" }) {
          id
          name
        }
      }
    `,
    variables: { id: world.pipeline.id },
  });
  expect(client.readQuery({ query }).pipelines.nodes).toMatchObject([{ name: 'Renamed' }]);
});

test('a refused token arrives as UNAUTHENTICATED', async () => {
  const { error } = await apolloAs({ token: 'ended' }).query({
    query: gql`
      {
        me {
          id
        }
      }
    `,
  });
  expect(error.errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
});

test('a client without a token signs in', async () => {
  const { data } = await apolloAs({ token: undefined }).mutate({
    mutation: gql(LOGIN),
    variables: account(world.tenant, world.member),
  });
  expect(await app.as(data.login.token).get('{ me { id } }')).toEqual({ id: world.member.id });
});

test('a stored mutation keeps its result beside a denied field', async () => {
  const { data, error } = await apolloAs(world.member).mutate({
    mutation: gql`
      mutation ($workspaceId: ID!) {
        createPipeline(input: { workspaceId: $workspaceId, name: "Stored", caseIds: [] }) {
          name
          workspace {
            description
          }
        }
      }
    `,
    variables: { workspaceId: world.workspace.id },
  });
  expect(data.createPipeline).toMatchObject({ name: 'Stored', workspace: { description: null } });
  expect(error.errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
});
