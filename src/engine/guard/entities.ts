import { isObjectType, type GraphQLResolveInfo, type GraphQLSchema } from 'graphql';
import { idOf } from '../policy/facts';
import type { Arguments } from './arguments';
import type { FieldGuard } from './directives';
import type { Resolver } from './fields';
import type { Engine } from './options';
import { governorOf } from './shapes';
import { loadNamed } from './subjects';
import { keep, typeNameOf } from './values';
import { showsAnyField } from './visible';

/**
 * A subgraph's `_entities` answers from what the caller sends, an object's owner and tenant
 * included. This changes it to load them, and to give null for what the caller cannot see.
 */
export function loadEntities<Context>(
  copy: GraphQLSchema,
  guards: FieldGuard[],
  engine: Engine<Context>,
): void {
  const field = copy.getQueryType()?.getFields()._entities;
  if (!field) return;
  const resolve = field.resolve as Resolver<Context>;
  field.resolve = async (parent, args: Arguments, context: Context, info) => {
    const shows = (type: string, object: unknown) =>
      showsAnyField(guards, engine.principalOf(context), type, object);
    const trusted = await Promise.all(
      (args.representations as Arguments[]).map((sent) =>
        trust(sent, engine, context, info, shows),
      ),
    );
    const representations = trusted.filter((it) => it !== null);
    const answer = resolve(parent, { representations }, context, info);
    const found = await keep(answer, field.type, async (object) =>
      shows(await typeNameOf(object, field.type, context, info), object) ? object : null,
    );
    if (!Array.isArray(found)) return found;
    let at = 0;
    return trusted.map((it): unknown => it && found[at++]);
  };
}

async function trust<Context>(
  sent: Arguments,
  engine: Engine<Context>,
  context: Context,
  { schema }: GraphQLResolveInfo,
  shows: (type: string, object: unknown) => boolean,
): Promise<object | null> {
  const { model } = engine;
  const { __typename: type } = sent;
  if (typeof type !== 'string') return null;
  const isKnown = model.knows(type);
  if (!isKnown && isObjectType(schema.getType(type))) return sent;

  // An interface may turn out to be any type.
  const { personal = {} } = model.definition;
  const facts = (isKnown ? [type] : [...model.resources, ...Object.keys(personal)])
    .flatMap((name) => [...model.factNamesOf(governorOf(model, name)), personal[name]])
    .filter((name) => name !== undefined && name !== 'id') as string[];
  const id = idOf(sent.id);
  const loaded = isKnown && id != null ? await loadNamed(engine, type, id, context) : {};
  if (!loaded || (isKnown && id != null && !shows(type, loaded))) return null;
  // What is left serves other keys, and fields that `@requires` another subgraph's.
  const rest = Object.entries(sent).filter(([name]) => !facts.includes(name) && !(name in loaded));
  const merged = { ...Object.fromEntries(rest), ...loaded, __typename: type };
  return Object.setPrototypeOf(merged, Object.getPrototypeOf(loaded) as object | null) as object;
}
