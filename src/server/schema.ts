import { readdirSync, readFileSync } from 'node:fs';
import { addResolversToSchema } from '@graphql-tools/schema';
import {
  assertScalarType,
  assertValidSchema,
  buildASTSchema,
  concatAST,
  parse,
  Source,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import type { Bindings } from '../context';
import { RESOLVERS } from '../features/resolvers';
import {
  addFastPass,
  applyShield,
  bindingsOf,
  checkGuards,
  describeGuards,
  readGuards,
  type FieldGuard,
} from '../guard';
import { packageFile } from '../package-files';
import type { Matrix } from '../policy';
import { runMutationsInTransactions } from './mutations';

/** The SDL with its resolvers, checked but not yet guarded. */
export interface Contract {
  schema: GraphQLSchema;
  guards: FieldGuard[];
  bindings: Bindings;
}

export function readSdl(): DocumentNode {
  const files = readdirSync(packageFile('schema'))
    .filter((name) => name.endsWith('.graphql'))
    .sort();
  return concatAST(
    files.map((name) => parse(new Source(readFileSync(packageFile('schema', name), 'utf8'), name))),
  );
}

export function buildContract(matrix: Matrix, sdl = readSdl()): Contract {
  const schema = buildASTSchema(sdl);
  assertValidSchema(schema);
  // A scalar's resolver overwrites what the SDL says of it.
  const { description, specifiedByURL } = assertScalarType(schema.getType('DateTime'));
  for (const resolvers of RESOLVERS) {
    addResolversToSchema({ schema, resolvers, updateResolversInPlace: true });
  }
  Object.assign(assertScalarType(schema.getType('DateTime')), { description, specifiedByURL });
  const guards = readGuards(schema);
  checkGuards(schema, guards);
  describeGuards(guards, matrix);
  return { schema, guards, bindings: bindingsOf(guards) };
}

/** From the outside in: a mutation's transaction or the fast pass, the shield rule, the resolver. */
export function guardSchema({ schema, guards }: Contract): GraphQLSchema {
  const guarded = applyShield(schema, guards);
  addFastPass(guarded, guards);
  runMutationsInTransactions(guarded);
  return guarded;
}
