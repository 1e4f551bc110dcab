import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

async function listen(server) {
  const sockets = new Set();
  const state = { connections: 0 };
  server.on('connection', (socket) => {
    state.connections += 1;
    sockets.add(socket.on('close', () => sockets.delete(socket)).on('error', () => undefined));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(state, {
    port: server.address().port,
    sockets,
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  });
}

export const startTcpServer = (onSocket) => listen(net.createServer(onSocket));

/** Keeps each request, and leaves the response to `answer`. */
export async function startWebhookServer(answer = (response) => response.end()) {
  const requests = [];
  const listener = await listen(
    http.createServer(async (request, response) => {
      const { method, url, headers } = request;
      requests.push({ method, url, headers, body: await text(request), response });
      answer(response, requests.length);
    }),
  );
  return Object.assign(listener, { requests, url: `http://127.0.0.1:${listener.port}/hook` });
}

/** With `login`, it takes mail from nobody else. It defers the first `deferrals` mails. */
export async function startSmtpServer({ login = undefined, deferrals = 0, ...options } = {}) {
  const mails = [];
  // It warns that its built-in certificate is no secret.
  const warnings = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    authOptional: !login,
    ...options,
    onAuth({ username, password }, _session, done) {
      if (username === login?.username && password === login?.password) done(null, { user: 1 });
      else done(new Error('Wrong password'));
    },
    async onData(stream, { envelope, secure }, done) {
      const mail = await simpleParser(stream);
      mails.push({ ...mail, secure, recipients: envelope.rcptTo.map(({ address }) => address) });
      const isDeferred = mails.length <= deferrals;
      done(isDeferred ? Object.assign(new Error('Try later'), { responseCode: 451 }) : null);
    },
  });
  warnings.mockRestore();
  smtp.on('error', () => undefined);
  const listener = await listen(smtp.server);
  return Object.assign(listener, { mails, url: `smtp://127.0.0.1:${listener.port}` });
}
