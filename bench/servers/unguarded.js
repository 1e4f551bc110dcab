// The product's server around the schema as it is before any guard is put on it.
const { readSettings } = require('../../dist/src/context');
const { addRoutes, createApp } = require('../../dist/src/server/http');
const { openServices } = require('../../dist/src/server/services');

async function main() {
  const settings = readSettings(process.env);
  const { services, contract } = await openServices(settings, {
    now: Date.now,
    logFault: console.error,
  });
  const app = createApp(settings, process.stderr);
  await addRoutes(app, services, contract.schema);
  console.log(`listening on ${await app.listen({ host: '127.0.0.1', port: 0 })}`);
}

main();
