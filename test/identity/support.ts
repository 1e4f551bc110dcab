import { Context, inTenant, internalRequest, issueScimToken } from '../../src/access';
import { ssoProviders } from '../../src/identity/providers';
import { admit } from '../../src/identity/sso/admission';
import { setProvider } from '../../src/identity/sso/configuration';
import { hashToken } from '../../src/platform';
import { TRUE } from '../../src/platform/db';
import { CLIENT_ID, CLIENT_SECRET } from './provider';

export const FINISH = `mutation ($code: String!) {
  finishSingleSignOn(code: $code) { token user { id name status isGlobalAdmin } } }`;

export const asOperator = ({ services }, { id }, action, work) =>
  inTenant({ services, request: internalRequest() }, id, { action, lock: 'exclusive' }, work);

/** What `sso set` stores, without its process and its discovery. */
export const setSso = (app, tenant, terms = {}) =>
  asOperator(app, tenant, 'setSingleSignOn', (tx) =>
    setProvider(tx, tenant.id, {
      ...{ issuer: 'https://id.example.com', clientId: CLIENT_ID, clientSecret: CLIENT_SECRET },
      ...{ isRequired: 0, trustsEmail: 0, trustsUsername: null, appId: null, hostedDomains: null },
      ...terms,
    }),
  );

/** The callback's `{ code }` or `{ refusal }`, for tests that are not about the provider. */
export async function vouchFor(app, tenant, { email }) {
  const context = await Context.reading(
    { services: app.services, request: internalRequest() },
    tenant.id,
  );
  const provider = await context.store.first(ssoProviders, TRUE);
  const profiles = async () => [{ email, email_verified: true }];
  return admit(context, provider, { issuer: provider.issuer, subject: hashToken(email), profiles });
}

/** Requests as a browser makes them, with cookies, but one redirect at a time. */
export function newBrowser() {
  const cookies = new Map();
  async function visit(url, options = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(url, { ...options, redirect: 'manual', headers: { cookie } });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    }
    const { status, headers } = response;
    const location = headers.has('location') ? new URL(headers.get('location'), url) : undefined;
    return { status, headers, location, text: await response.text() };
  }

  /** Signs in at the provider, and gives the callback's URL without visiting it. */
  async function atProvider(url, subject) {
    const { location: form } = await visit(url);
    const body = new URLSearchParams({ subject });
    const { location: resume } = await visit(form, { method: 'POST', body });
    const { location: callback } = await visit(resume);
    // The provider would otherwise remember this subject.
    for (const name of cookies.keys()) if (name.startsWith('_')) cookies.delete(name);
    return callback;
  }

  /** Gives what follows the # where the callback leads, and that address as `at`. */
  async function land(callback) {
    const { location } = await visit(callback);
    const fragment = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    return { ...fragment, at: location.href.replace(/#.*/, '') };
  }
  return { cookies, visit, atProvider, land };
}

const refs = (people) => people.map(({ id }) => ({ value: id }));

export function scimClient(url, token) {
  async function send(method, path, body = undefined, headers = {}) {
    const response = await fetch(`${url}/scim/v2${path}`, {
      method,
      headers: {
        'content-type': 'application/scim+json',
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
  }
  const patch = ({ id }, ...Operations) =>
    send('PATCH', `/${id.startsWith('grp') ? 'Groups' : 'Users'}/${id}`, {
      schemas: ['urn:ietf:params:scim:api:messages:2.0:PatchOp'],
      Operations,
    });
  return {
    token,
    send,
    patch,
    read: ({ id }) => send('GET', `/Users/${id}`),
    remove: ({ id }) => send('DELETE', `/Users/${id}`),
    find: (filter) => send('GET', `/Users?${new URLSearchParams({ filter })}`),
    setActive: (user, value) => patch(user, { op: 'replace', path: 'active', value }),
    /** Throws unless the user is made. */
    async create(userName, more = {}) {
      const { status, body } = await send('POST', '/Users', { userName, ...more });
      if (status !== 201) throw new Error(`No user was made: ${JSON.stringify(body)}`);
      return { ...body, email: body.emails[0].value };
    },
    /** Throws unless the group is made. */
    async createGroup(displayName, ...people) {
      const { status, body } = await send('POST', '/Groups', {
        displayName,
        members: refs(people),
      });
      if (status !== 201) throw new Error(`No group was made: ${JSON.stringify(body)}`);
      return body;
    },
    join: (group, ...people) => patch(group, { op: 'Add', path: 'members', value: refs(people) }),
    leave: (group, ...people) =>
      patch(group, { op: 'Remove', path: 'members', value: refs(people) }),
    membersOf: async ({ id }) =>
      (await send('GET', `/Groups/${id}`)).body.members.map(({ value }) => value),
  };
}

export const directoryOf = async (app, tenant) =>
  scimClient(
    app.url,
    await asOperator(app, tenant, 'issueScimToken', (tx) => issueScimToken(tx, tenant)),
  );

export const statusOf = async (app, { id }) =>
  (await app.query('SELECT status FROM users WHERE id = ?', id))[0].status;

export const eventsAbout = (app, { id }) =>
  app.query(
    'SELECT action, outcome, actorId, reason FROM audit_events WHERE targetId = ? ORDER BY seq',
    id,
  );

export const mailTo = async (app, { email }) => (await app.mail()).filter(({ to }) => to === email);
