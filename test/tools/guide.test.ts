import { clientOf } from '../support/client';
import { createDatabase } from '../support/database';
import { serveHere } from '../support/processes';
import { GUIDE_BLOCKS, guideCode } from './guide';

const PASSWORD = 'a sample password';

const examples = GUIDE_BLOCKS.flatMap(({ language, code }, index) => {
  const next = GUIDE_BLOCKS[index + 1];
  const answer = next?.language === 'json' ? JSON.parse(next.code) : {};
  return language === 'graphql' ? { name: /\w+ (\w+)/.exec(code)[1], query: code, answer } : [];
});

let database, server, member;
const send = (client, query) => client.send(query.replace('PASSWORD', PASSWORD));

beforeAll(async () => {
  database = await createDatabase();
  const env = { ...database.env, DEMO_PASSWORD: PASSWORD };
  server = await serveHere({ env }, ['--demo']);
  const { data } = await send(clientOf(server.url), guideCode('graphql')[0]);
  member = clientOf(server.url, data.login.token);
});

afterAll(async () => {
  await server.stop();
  await database.drop();
});

test.each(examples)('$name answers as the frontend guide shows', async ({ query, answer }) => {
  const { status, data, errors } = await send(member, query);
  expect({ status, data, errors }).toMatchObject({ status: 200, errors: undefined, ...answer });
});
