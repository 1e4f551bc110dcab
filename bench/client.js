const { once } = require('node:events');
const { connect } = require('node:net');

/** A kept-alive connection on a bare socket: the load shares its cores with what it measures. */
async function openConnection({ port }) {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true });
  await once(socket, 'connect');
  let waiting;
  let received = Buffer.alloc(0);
  socket.on('error', (error) => waiting?.reject(error));
  socket.on('close', () => waiting?.reject(new Error('The server closed the connection.')));
  socket.on('data', (chunk) => {
    received = received.length === 0 ? chunk : Buffer.concat([received, chunk]);
    const bodyStart = received.indexOf('\r\n\r\n') + 4;
    if (bodyStart < 4) return;
    const length = Number(/content-length: (\d+)/i.exec(received.latin1Slice(0, bodyStart))[1]);
    if (received.length < bodyStart + length) return;
    const body = received.subarray(bodyStart);
    received = Buffer.alloc(0);
    // An error is often quicker than an answer, and must not count as one.
    if (body.includes('"errors":'))
      waiting.reject(new Error(`The server refused: ${body.subarray(0, 500)}`));
    else waiting.resolve(body);
  });

  return {
    send({ token, query, variables }) {
      const body = JSON.stringify({ query, variables });
      socket.write(
        `POST /graphql HTTP/1.1\r\nhost: 127.0.0.1\r\nauthorization: Bearer ${token}\r\ncontent-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
      );
      return new Promise((resolve, reject) => (waiting = { resolve, reject }));
    },
    close: () => socket.destroy(),
  };
}

/** Keeps `connections` requests under way until `isDone`. Gives the rate and each request's time. */
async function load(server, { connections, requestFor, isDone }) {
  const opened = await Promise.all(
    Array.from({ length: connections }, () => openConnection(server)),
  );
  const times = [];
  const start = performance.now();
  let sent = 0;
  try {
    await Promise.all(
      opened.map(async (connection, lane) => {
        while (!isDone(sent, performance.now() - start)) {
          const before = performance.now();
          await connection.send(requestFor(sent++, lane));
          times.push(performance.now() - before);
        }
      }),
    );
  } finally {
    for (const connection of opened) connection.close();
  }
  return { perSecond: (times.length * 1000) / (performance.now() - start), times };
}

async function ask(server, request) {
  const connection = await openConnection(server);
  return JSON.parse(await connection.send(request).finally(connection.close)).data;
}

module.exports = { ask, load };
