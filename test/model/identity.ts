import { scimClient, vouchFor } from '../identity/support';

/** Gives a sign-in's token, or undefined if the user is refused. */
export async function signOn(server, { tenant, emails }, user) {
  const { code } = await vouchFor(server, tenant, { email: emails[user] ?? 'nobody@example.com' });
  const finish = `mutation { finishSingleSignOn(code: "${code}") { token } }`;
  return code && (await server.anonymous.get(finish)).token;
}

/** What the directory creates when a step names none of the tenant's users. */
export const GUEST_ADDRESS = 'guest@example.com';

// As real directories do, it sends the name along with the state.
const setActive =
  (value) =>
  (scim, { user, count }) =>
    scim.patch(
      { id: user },
      { op: 'replace', value: { active: value, displayName: `Sample ${count}` } },
    );

const REQUESTS = {
  directoryCreate: (scim, { email }) => scim.send('POST', '/Users', { userName: email }),
  directorySuspend: setActive(false),
  directoryResume: setActive(true),
  directoryDelete: (scim, { user }) => scim.remove({ id: user }),
  directoryJoin: (scim, { group, user }) => scim.join({ id: group }, { id: user }),
  directoryLeave: (scim, { group, user }) => scim.leave({ id: group }, { id: user }),
  async directoryRenew(scim, { group }) {
    const { displayName } = (await scim.send('GET', `/Groups/${group}`)).body;
    const deletion = await scim.send('DELETE', `/Groups/${group}`);
    return deletion.status === 204 ? scim.send('POST', '/Groups', { displayName }) : deletion;
  },
};

export const BY_DIRECTORY = Object.keys(REQUESTS);

const CODES = {
  200: 'OK',
  201: 'OK',
  204: 'OK',
  400: 'BAD_USER_INPUT',
  404: 'NOT_FOUND',
  409: 'CONFLICT',
};

/** Gives the code that a mutation would have been answered with. */
export async function askAsDirectory(server, run, name, { user, group }) {
  const step = { user, group, email: run.emails[user] ?? GUEST_ADDRESS, count: run.count++ };
  const { status } = await REQUESTS[name](scimClient(server.url, run.scimToken), step);
  return CODES[status] ?? `HTTP ${status}`;
}
