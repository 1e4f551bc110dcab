// The product's server around the schema as it is before any guard is put on it.
const { readSettings } = require('../../dist/src/context');
const { keepHeapSmall } = require('../../dist/src/server/heap');
const { addRoutes, createApp } = require('../../dist/src/server/http');
const { openServices } = require('../../dist/src/server/services');

async function main() {
  keepHeapSmall();
  const settings = readSettings(process.env);
  const { services, contract } = await openServices(settings, {
    now: Date.now,
    logFault: console.error,
  });
  // A page's fields are promises, which graphql-jit awaits only when a resolver gives them.
  for (const { type, field } of contract.guards) {
    if (type.name.endsWith('Connection')) field.resolve ??= (page) => page[field.name];
  }
  const app = createApp(settings, process.stderr);
  await addRoutes(app, services, contract.schema);
  console.log(`listening on ${await app.listen({ host: '127.0.0.1', port: 0 })}`);
}

main();
