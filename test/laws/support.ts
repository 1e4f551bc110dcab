import { DAY, mutate, startServer } from '../runs/support';

/** One server for a file. */
export function useServer(options = undefined) {
  const app = {};
  beforeAll(async () => Object.assign(app, await startServer(options)));
  afterAll(() => app.close());
  return app;
}

export const inDays = ({ clock }, days) => new Date(clock.now + days * DAY).toISOString();

const until = (end) => (end ? `, expiresAt: "${end}"` : '');
export const seat = (workspace, user) => `workspaceId: "${workspace.id}", userId: "${user.id}"`;

const giving =
  (name) =>
  (giver, workspace, user, end = undefined) =>
    mutate(giver, `${name}(${seat(workspace, user)}${until(end)}) { role }`);
export const makeMember = giving('grantWorkspaceAccess');
export const makeAdmin = giving('assignWorkspaceAdmin');
export const makeGlobalAdmin = (giver, user, end = undefined) =>
  mutate(giver, `assignGlobalAdmin(userId: "${user.id}"${until(end)}) { id }`);

const codeOf = ({ errors }) => errors?.[0].extensions.code ?? 'OK';

/** 'OK', or the code of the refusal. */
export const attempt = async (person, field) => codeOf(await person.send(`mutation { ${field} }`));

export const attemptUpdate = async (person, type, { id }, input) =>
  codeOf(
    await person.send(
      `mutation ($input: Update${type}Input!) { update${type}(id: "${id}", input: $input) { __typename } }`,
      { input },
    ),
  );

/** A client with a new API token of this person. Its `id` is the token's. */
export async function tokenOf(app, person, terms = {}) {
  const { token, apiToken } = await person.get(
    `mutation ($permissions: [Permission!], $workspaceIds: [ID!], $expiresAt: DateTime) {
      createApiToken(name: "Sample", permissions: $permissions, workspaceIds: $workspaceIds, expiresAt: $expiresAt) {
        token apiToken { id }
      }
    }`,
    terms,
  );
  return { ...app.as(token), id: apiToken.id };
}

export const revokeToken = (person, { id }) => mutate(person, `revokeApiToken(id: "${id}") { id }`);

export const ownerOf = async (person, { id }, type) =>
  (await person.get(`{ node(id: "${id}") { ... on ${type} { owner { id } } } }`)).owner?.id ?? null;
