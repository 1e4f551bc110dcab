import { PASSWORD } from '../support/app';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const NEW_PASSWORD = 'another sample password';

export const LOGIN = `mutation ($tenant: String!, $email: String!, $password: String!) {
  login(tenant: $tenant, email: $email, password: $password) { token expiresAt user { id email } } }`;
export const INVITE = `mutation ($email: String!, $name: String) {
  inviteUser(email: $email, name: $name) { id name email } }`;
export const ACCEPT = `mutation ($token: String!, $name: String! = "Sample Invitee", $password: String! = "${PASSWORD}") {
  acceptInvitation(token: $token, name: $name, password: $password) { token user { id name status } } }`;
export const REQUEST_RESET = `mutation ($tenant: String!, $email: String!) {
  requestPasswordReset(tenant: $tenant, email: $email) }`;
export const RESET = `mutation ($token: String!, $password: String! = "${NEW_PASSWORD}") {
  resetPassword(token: $token, password: $password) }`;
export const CHANGE_PASSWORD = `mutation ($current: String! = "${PASSWORD}", $next: String! = "${NEW_PASSWORD}") {
  changePassword(currentPassword: $current, newPassword: $next) }`;
export const CREATE_TOKEN = `mutation ($name: String! = "Sample token", $expiresAt: DateTime) {
  createApiToken(name: $name, expiresAt: $expiresAt) { token apiToken { id } } }`;

export const account = (tenant, { email }, password = PASSWORD) => ({
  tenant: tenant.slug,
  email,
  password,
});

/** `OK`, or the code of the first error. */
export const codeOf = ({ errors }) => errors?.[0].extensions.code ?? 'OK';

export const outcomeOf = async (client, query, variables = undefined, headers = {}) =>
  codeOf(await client.send(query, variables, headers));

export const tally = (values) =>
  values.reduce((counts, value) => ({ ...counts, [value]: (counts[value] ?? 0) + 1 }), {});

export const isSignedIn = async (client) => (await client.send('{ me { id } }')).status === 200;

export const move = (admin, mutation, { id }) =>
  admin.get(
    `mutation { ${mutation}(id: "${id}"${mutation === 'restoreUser' ? ', reason: "Sample"' : ''}) { id } }`,
  );

export const promote = (admin, { id }) =>
  admin.get(`mutation { assignGlobalAdmin(userId: "${id}") { id } }`);

export async function apiTokenOf(app, person, variables = undefined) {
  const { token, apiToken } = await person.get(CREATE_TOKEN, variables);
  return { ...app.as(token), id: apiToken.id };
}

async function tokenMailedTo(app, email) {
  const mail = (await app.mail()).filter(({ to }) => to === email);
  expect(mail).toHaveLength(1);
  return mail[0].token;
}

export async function invite(app, inviter, email) {
  const user = await inviter.get(INVITE, { email });
  return { ...user, token: await tokenMailedTo(app, user.email) };
}

export async function resetLinkOf(app, tenant, user) {
  await app.anonymous.get(REQUEST_RESET, account(tenant, user));
  return tokenMailedTo(app, user.email);
}
