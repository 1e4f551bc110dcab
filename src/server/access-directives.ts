import {
  isObjectType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql';
import {
  assertTokenMay,
  onlyReads,
  permissionsOf,
  ROLE_MUTATIONS,
  type Context,
  type OurNames,
  type RoleMutation,
} from '../access';
import type { Bindings } from '../engine';
import { CATALOG } from '../features';
import type { Permission, TokenRule } from '../generated/resolvers';
import { directiveOf, notFound } from '../platform';
import { authorizeDecision, type AboutRole, type DecidesRole } from '../resources';
import type { Term } from '../words';

// Our directives beside the engine's `@can`. Each is checked after that, and ahead of the resolver.

interface Tokens {
  allow: TokenRule;
  action?: string;
  type?: string;
}

type Arguments = Partial<Record<string, string>>;
type Field = GraphQLField<unknown, Context, Arguments>;

/** Changes the schema: enforces the directives, and adds what they mean to their fields' descriptions. */
export function applyAccessDirectives(schema: GraphQLSchema, bindings: Bindings<OurNames>): void {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const problems = [];
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields()) as Field[]) {
      const coordinate = `${type.name}.${field.name}`;
      const tokens = directiveOf(schema, 'tokens', field) as Tokens | undefined;
      const decides = directiveOf(schema, 'decidesRole', field) as DecidesRole | undefined;
      const isMutation = type === schema.getMutationType();
      if (isMutation && !tokens && needsOnlyReading(coordinate, bindings))
        problems.push(
          `${coordinate} needs no permission to write, so it must say with @tokens whether a limited token may call it.`,
        );
      if ((tokens ?? decides) && !roots.includes(type))
        problems.push(
          `${coordinate} is no root field, so @tokens and @decidesRole do not apply to it.`,
        );
      if (
        decides &&
        isMutation !== field.args.some(({ name }) => name === (decides.id ?? decides.role))
      )
        problems.push(
          `${coordinate}: the id of @decidesRole names an argument of a mutation, and a list has none.`,
        );
      if (decides) applyDecidesRole(field, decides);
      if (tokens) applyTokens(field, tokens);
    }
  }
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

/** False for a public field, which no credential calls. */
function needsOnlyReading(coordinate: string, { fields }: Bindings<OurNames>): boolean {
  const needed = CATALOG.model.rows.filter(({ permission }) =>
    fields[permission].includes(coordinate),
  );
  return needed.length > 0 && needed.every(onlyReads);
}

const TOKEN_RULES: Record<TokenRule, string> = {
  NONE: 'It cannot be called with an API token.',
  UNLIMITED: 'It cannot be called with a limited token.',
  ALL: 'It can be called with a limited token.',
};

function applyTokens(field: Field, { allow, type, action = `call ${field.name}` }: Tokens): void {
  describe(
    field,
    type
      ? `For an id of type ${type}, ${TOKEN_RULES[allow].replace('It', 'it')}`
      : TOKEN_RULES[allow],
  );
  checkFirst(field, (context, { id = '' }) => {
    if (type === undefined || CATALOG.typeOfId(id) === type)
      assertTokenMay(context, allow, action as Term);
  });
}

function applyDecidesRole(
  field: Field,
  { to, id, role: roleArgument, orAllWith }: DecidesRole,
): void {
  const label = (permission: Permission) => CATALOG.model.row(permission).label;
  const needs = Object.entries<readonly RoleMutation[]>(ROLE_MUTATIONS[to])
    .filter(([role]) => !roleArgument || role.endsWith('_ROLE'))
    .map(([role, mutations]) => {
      const ways = mutations.map((mutation) => permissionsOf(mutation).map(label).join(' and '));
      return `for ${role}, ${ways.join(', or else ')}`;
    });
  const subject =
    (id ?? roleArgument) === undefined
      ? 'Each object about the role of another user needs'
      : 'Needs';
  describe(
    field,
    `${subject} the right to ${to === 'GIVE' ? 'give' : 'take'} that role: ${needs.join('; ')}.`,
  );
  if (orAllWith) describe(field, `With ${label(orAllWith)} (\`${orAllWith}\`), all are given.`);
  if (id === undefined) return;
  checkFirst(field, async (tx, { [id]: oneOrMany = '' }) => {
    for (const objectId of new Set([oneOrMany].flat())) {
      const table = CATALOG.tableOfId(objectId);
      if (!table) throw notFound(id);
      await authorizeDecision(tx, to, (await tx.get(table, objectId)) as AboutRole);
    }
  });
}

const describe = (field: Field, sentence: string) =>
  (field.description = `${field.description ?? ''} ${sentence}`);

function checkFirst(field: Field, check: (context: Context, args: Arguments) => unknown): void {
  const checked =
    (next: GraphQLFieldResolver<unknown, Context, Arguments>): typeof next =>
    async (parent, args, context, info) => {
      await check(context, args);
      return next(parent, args, context, info);
    };
  field.resolve &&= checked(field.resolve);
  field.subscribe &&= checked(field.subscribe);
}
