import { DAY } from '../../src/platform';
import { startApp } from '../support/app';
import { buildWorld } from '../support/world';

/** An app whose sign-ins outlast the days that a test lets pass, and a new world for each test. */
export function useWorld(env = {}) {
  const now = {};
  beforeAll(async () => {
    now.app = await startApp({ env: { SESSION_HOURS: '100000', REVIEW_EVERY_DAYS: '0', ...env } });
  });
  beforeEach(async () => {
    Object.assign(now, await buildWorld(now.app));
    await allMail(now.app);
  });
  afterAll(() => now.app.close());
  return now;
}

export const inDays = ({ clock }, days) => new Date(clock.now + days * DAY).toISOString();

/** A notice for many takes a second round of sending. */
export const allMail = async (app) => [...(await app.mail()), ...(await app.mail())];

const until = (end) => (end ? `, expiresAt: "${end}"` : '');
export const seat = (workspace, user) => `workspaceId: "${workspace.id}", userId: "${user.id}"`;

const giving = (name) => (giver, workspace, user, end) =>
  giver.get(
    `mutation { ${name}(${seat(workspace, user)}${until(end)}) { role expiresAt staysMember } }`,
  );
export const makeMember = giving('grantWorkspaceAccess');
export const makeAdmin = giving('assignWorkspaceAdmin');

export const makeGlobalAdmin = async (giver, user, end) =>
  (
    await giver.get(
      `mutation { assignGlobalAdmin(userId: "${user.id}"${until(end)}) { globalAdminExpiresAt } }`,
    )
  ).globalAdminExpiresAt;

export const rolesOf = async (person) =>
  (await person.get('{ me { memberships { nodes { role expiresAt } } } }')).memberships.nodes;

export const codeFor = async (person, field) =>
  (await person.send(`mutation { ${field} }`)).errors?.[0].extensions.code ?? 'OK';

export async function limitedToken(app, person, limits) {
  const { token } = await person.get(
    `mutation ($permissions: [Permission!], $workspaceIds: [ID!]) {
      createApiToken(name: "Sample", permissions: $permissions, workspaceIds: $workspaceIds) { token }
    }`,
    limits,
  );
  return app.as(token);
}
