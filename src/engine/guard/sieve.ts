import {
  assertObjectType,
  getNamedType,
  OperationTypeNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLResolveInfo as Info,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import type { Model } from '../policy/model';
import { runsCode, type FieldGuard } from './directives';
import { isList, isWrapper, itemsFieldOf } from './shapes';
import { keep, typeNameOf } from './values';
import { viewOf } from './views';

type Field = GraphQLField<unknown, unknown>;

export interface Sifting {
  schema: GraphQLSchema;
  model: Model;
  guards: ReadonlyMap<string, FieldGuard>;
  context: unknown;
  /** Whether a value of the type can be or wrap an object that `allows` would judge. */
  concerns: (type: GraphQLType) => boolean;
  allows: (type: string, object: unknown) => boolean;
}

/** Takes the denied objects out of one answer of one field, with the wrappers that stand for them. */
export class Sieve {
  constructor(private readonly job: Sifting) {}

  /** Undefined if the value as a whole is denied. `around` has the wrappers that are being judged. */
  sift(value: unknown, type: GraphQLType, info: Info, around: string[] = []): Promise<unknown> {
    const { schema, model, context, concerns, allows } = this.job;
    return keep(value, type, async (object) => {
      const name = await typeNameOf(object, type, context, info);
      const found = assertObjectType(schema.getType(name));
      if (!isWrapper(schema, model, found)) return allows(name, object) ? object : undefined;
      if (!concerns(found)) return object;
      if (!around.includes(name) && (await this.wrapsDenied(object, found, info, around)))
        return undefined;
      return viewOf(object, (resolve, inner) => {
        if (concerns(inner.returnType)) return this.sift(resolve(), inner.returnType, inner);
        const items = inner.fieldName === 'pageInfo' && itemsFieldOf(found);
        return items ? this.pageInfoOf(object, items, resolve(), inner) : resolve();
      });
    });
  }

  private async wrapsDenied(
    object: unknown,
    type: GraphQLObjectType,
    info: Info,
    around: string[],
  ) {
    for (const { field, ownCans } of this.subjectsOf(object, type, info)) {
      const inner = await this.peek(object, type, field.name, info);
      // Only these are null because an object is withheld. A payload's is null after a failure.
      if (inner == null && (field.name === 'node' || ownCans.length > 0)) return true;
      const kept = await this.sift(inner, field.type, info, [...around, type.name]);
      if (kept === undefined || kept instanceof Error) return true;
    }
    return false;
  }

  /** The fields whose object a wrapper stands for, as an edge does for its `node`. */
  private subjectsOf(object: unknown, type: GraphQLObjectType, info: Info): FieldGuard[] {
    const single = Object.values(type.getFields())
      .filter(({ name, args }) => name === 'node' || args.length === 0)
      .filter((it) => !isList(it.type) && this.job.concerns(it.type))
      .flatMap(({ name }) => this.job.guards.get(`${type.name}.${name}`) ?? []);
    const node = single.filter(({ field }) => field.name === 'node');
    if (node.length > 0 || itemsFieldOf(type)) return node;
    const open = single.filter(({ ownCans }) => ownCans.length === 0);
    // Inside a mutation, a resolver that was not asked for might write.
    const isMutation = info.operation.operation === OperationTypeNode.MUTATION;
    return (open.length > 0 ? open : single).filter((it) => !isMutation || !runsCode(it, object));
  }

  /** Where items were dropped, the page's first and last cursor become those of what is left. */
  private async pageInfoOf(connection: unknown, items: Field, pageInfo: unknown, info: Info) {
    const cursorAt = async (position: number, resolve: () => unknown) => {
      if (items.args.length > 0) return null;
      const peeked = this.peek(connection, info.parentType, items.name, info);
      const all = await keep(peeked, items.type, (item) => item);
      const kept = await this.sift(all, items.type, info);
      if (!Array.isArray(all) || !Array.isArray(kept)) return null;
      const shown = kept.filter((item) => !(item instanceof Error)) as unknown[];
      if (shown.length === all.length) return resolve();
      const edge = shown.at(position);
      return edge && this.peek(edge, getNamedType(items.type), 'cursor', info);
    };
    return keep(pageInfo, info.returnType, (object) =>
      viewOf(object, (resolve, { fieldName }) => {
        if (fieldName === 'startCursor') return cursorAt(0, resolve);
        return fieldName === 'endCursor' ? cursorAt(-1, resolve) : resolve();
      }),
    );
  }

  /** Resolves a field that the request may not have asked for, through its guard. */
  private async peek(object: unknown, type: GraphQLType, fieldName: string, info: Info) {
    const { schema, context } = this.job;
    const name = await typeNameOf(object, type, context, info);
    const parentType = assertObjectType(schema.getType(name));
    const field = parentType.getFields()[fieldName];
    if (!field?.resolve) return undefined;
    const args = Object.fromEntries(field.args.map((it) => [it.name, it.defaultValue]));
    const path = { prev: info.path, key: fieldName, typename: name };
    return field.resolve(object, args, context, {
      ...info,
      fieldName,
      parentType,
      returnType: field.type,
      path,
    });
  }
}
