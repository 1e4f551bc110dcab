// A real OpenID provider, in a process of its own since Jest cannot load it. Its parent steers it
// by messages. Its sign-in page asks only for the subject.
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const state = { accounts: {}, clients: [], claimsInIdToken: false, faults: {}, onlyMethod: null };
const newKey = () => ({
  ...generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' }),
  kid: randomUUID(),
});
let key = newKey();
let issuer, provider, handle;

function rebuild() {
  provider = new Provider(issuer, {
    clients: state.clients,
    jwks: { keys: [key] },
    cookies: { keys: ['sample'] },
    claims: {
      email: ['email', 'email_verified', 'xms_edov'],
      profile: ['name', 'upn', 'preferred_username', 'hd'],
    },
    conformIdTokenClaims: !state.claimsInIdToken,
    features: { devInteractions: { enabled: false } },
    findAccount: (_context, sub) => ({
      accountId: sub,
      // What an account has under `id_token` or `userinfo` is given only there.
      claims: (use) => ({ sub, ...state.accounts[sub], ...state.accounts[sub]?.[use] }),
    }),
  });
  handle = provider.callback();
}

async function interact(request, response) {
  const { params } = await provider.interactionDetails(request, response);
  if (request.method === 'GET') {
    response.setHeader('content-type', 'text/html');
    return response.end(
      '<link rel="icon" href="data:,"><form method="post"><input name="subject"></form>',
    );
  }
  const accountId = new URLSearchParams(await text(request)).get('subject');
  if (!accountId)
    return provider.interactionFinished(request, response, { error: 'access_denied' });
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  const result = { login: { accountId }, consent: { grantId: await grant.save() } };
  return provider.interactionFinished(request, response, result);
}

const server = createServer((request, response) => {
  // The tests' clock is not the browser's, which would take these cookies for expired.
  const setHeader = response.setHeader.bind(response);
  response.setHeader = (name, value) =>
    setHeader(
      name,
      /^set-cookie$/i.test(name)
        ? [value].flat().map((cookie) => cookie.replace(/; expires=(?![^;]*1970)[^;]*/, ''))
        : value,
    );
  // oidc-provider itself takes a secret either way, whatever the client is registered for.
  const method = request.headers.authorization ? 'basic' : 'post';
  const isWrongMethod = request.url === '/token' && method !== (state.onlyMethod ?? method);
  const fault = isWrongMethod
    ? { status: 400, error: 'invalid_client' }
    : state.faults[request.url];
  if (fault === 'hang') return process.send({ hanging: request.url });
  if (fault === 'down') return request.socket.destroy();
  if (fault)
    return response
      .writeHead(fault.status ?? 200, { 'content-type': 'application/json', ...fault.headers })
      .end(JSON.stringify(fault));
  return request.url.startsWith('/interaction/')
    ? interact(request, response)
    : handle(request, response);
});

process.on('message', ({ accounts, hasNewKey, ...changes }) => {
  Object.assign(state.accounts, accounts);
  Object.assign(state, changes);
  if (hasNewKey) key = newKey();
  if (hasNewKey || 'clients' in changes || 'claimsInIdToken' in changes) rebuild();
  process.send({ isDone: true });
});
process.on('disconnect', () => process.exit());
server.listen(0, '127.0.0.1', () => {
  issuer = `http://127.0.0.1:${server.address().port}`;
  rebuild();
  process.send({ issuer });
});
