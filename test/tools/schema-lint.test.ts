import * as plugin from '@graphql-eslint/eslint-plugin';
import { Linter } from 'eslint';
import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql';
import { startApp } from '../support/app';

// docs/frontend.md says why these options are off.
const RULES = {
  ...plugin.configs['flat/schema-relay'].rules,
  '@graphql-eslint/relay-edge-types': [
    'error',
    { listTypeCanWrapOnlyEdgeType: false, shouldImplementNode: false },
  ],
  '@graphql-eslint/require-description': [
    'error',
    {
      types: true,
      DirectiveDefinition: true,
      FieldDefinition: true,
      InputValueDefinition: true,
      EnumValueDefinition: true,
    },
  ],
};

function lint(schemaSdl: string) {
  const config = {
    files: ['*.graphql'],
    languageOptions: { parser: plugin.parser, parserOptions: { schemaSdl } },
    plugins: { '@graphql-eslint': plugin },
    rules: RULES,
  };
  return new Linter().verify(schemaSdl, [config], 'schema.graphql');
}

let served: string;
beforeAll(async () => {
  const app = await startApp();
  const { data } = await app.anonymous.send(getIntrospectionQuery()).finally(() => app.close());
  served = printSchema(buildClientSchema(data));
});

test('the served schema passes the Relay and description rules', () => {
  expect(lint(served).map(({ message }) => message)).toEqual([]);
});

test('the rules do find a bare, malformed connection', () => {
  const broken = new Set(
    lint(`${served}\ntype BadConnection { size: Int }`).map(({ ruleId }) => ruleId),
  );
  expect(broken).toEqual(
    new Set(['@graphql-eslint/relay-connection-types', '@graphql-eslint/require-description']),
  );
});
