// The product's server around the schema as it is before any guard is put on it.
const { readSettings } = require('../../dist/src/platform');
const { keepHeapSmall } = require('../../dist/src/server/heap');
const { addRoutes, createApp } = require('../../dist/src/server/http');
const { buildContract } = require('../../dist/src/server/schema');
const { openServices } = require('../../dist/src/server/services');

async function main() {
  keepHeapSmall();
  const settings = readSettings(process.env);
  const { services } = await openServices(settings, {
    now: Date.now,
    logFault: console.error,
  });
  const { schema } = buildContract(services.matrix);
  // A page's fields are promises, which graphql-jit awaits only when a resolver gives them.
  for (const type of Object.values(schema.getTypeMap())) {
    if (!type.name.endsWith('Connection')) continue;
    for (const field of Object.values(type.getFields()))
      field.resolve ??= (page) => page[field.name];
  }
  const app = createApp(settings, process.stderr);
  await addRoutes(app, services, schema);
  console.log(`listening on ${await app.listen({ host: '127.0.0.1', port: 0 })}`);
}

main();
