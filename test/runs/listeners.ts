import nodeConsole from 'node:console';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { TLSSocket } from 'node:tls';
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
export async function startWebhookServer(answer = (response) => response.end(), tls = undefined) {
  const requests = [];
  const listener = await listen(
    (tls ? https : http).createServer({ ...tls }, async (request, response) => {
      const { method, url, headers } = request;
      requests.push({ method, url, headers, body: await text(request), response });
      answer(response, requests.length);
    }),
  );
  return Object.assign(listener, {
    requests,
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${listener.port}/hook`,
  });
}

// smtp-server asks this of a socket that closed during the handshake, and Node 20 then crashes.
const { getProtocol } = TLSSocket.prototype;
TLSSocket.prototype.getProtocol = function () {
  return this.destroyed ? null : getProtocol.call(this);
};

/** With `login`, it takes mail from nobody else. It defers the first `deferrals` mails. */
export async function startSmtpServer({
  login = undefined,
  deferrals = 0,
  beforeReply = () => undefined,
  ...options
} = {}) {
  const mails = [];
  // It warns that its built-in certificate is no secret.
  const warnings = jest.spyOn(nodeConsole, 'error').mockImplementation(() => undefined);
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
      await beforeReply(mail);
      done(isDeferred ? Object.assign(new Error('Try later'), { responseCode: 451 }) : null);
    },
  });
  warnings.mockRestore();
  smtp.on('error', () => undefined);
  const listener = await listen(smtp.server);
  return Object.assign(listener, { mails, url: `smtp://127.0.0.1:${listener.port}` });
}

/** A name server that gives 127.0.0.1 as the IPv4 address of `known`, and never answers about any other name. */
export async function startNameServer(known) {
  const socket = createSocket('udp4');
  const asked = [];
  socket.on('message', (query, { port, address }) => {
    const question = query.subarray(12, query.indexOf(0, 12) + 5);
    const name = question
      .subarray(1, -5)
      .toString()
      .replace(/\p{Cc}/gu, '.');
    asked.push(name);
    if (name !== known) return;
    const isIpv4 = question.at(-3) === 1;
    const header = Buffer.from([
      query[0],
      query[1],
      0x81,
      0x80,
      0,
      1,
      0,
      isIpv4 ? 1 : 0,
      0,
      0,
      0,
      0,
    ]);
    const record = Buffer.from(
      isIpv4 ? [0xc0, 12, 0, 1, 0, 1, 0, 0, 0, 0, 0, 4, 127, 0, 0, 1] : [],
    );
    socket.send(Buffer.concat([header, question, record]), port, address);
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  return { asked, address: `127.0.0.1:${socket.address().port}`, close: () => socket.close() };
}
