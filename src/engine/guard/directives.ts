import {
  getArgumentValues,
  isIntrospectionType,
  isObjectType,
  type ConstDirectiveNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import type { Condition } from '../policy/definition';
import type { Model, Row } from '../policy/model';
import { groupArgumentOf } from './sdl';

/** The arguments of one `@can`. `sdl.ts` says what they mean. */
interface Written {
  permission: string;
  id?: string;
  type?: string;
  each?: boolean;
  self?: 'ALSO' | 'ONLY' | 'TARGET';
  when?: string;
}

/** One `@can`, with what the model says of it. */
export interface Can extends Written {
  row: Row;
  /** The type that `id` names. */
  type: string;
  /** The argument that names the group. */
  group?: string;
  condition?: Condition;
  /** For `self`: the property that says whose the object is. */
  ownerProperty?: string;
  /** The `read` row, which passes a type's `list`. */
  orElse?: string;
}

export interface FieldGuard {
  coordinate: string;
  type: GraphQLObjectType;
  field: GraphQLField<unknown, unknown>;
  isRoot: boolean;
  publicReason: string | undefined;
  /** The field's own. */
  ownCans: Can[];
  /** All that must allow: the type's, then the field's. */
  cans: Can[];
}

type Annotated = { readonly directives?: readonly ConstDirectiveNode[] } | null | undefined;

export function readGuards(schema: GraphQLSchema, model: Model): FieldGuard[] {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) => {
      const cansOn = (nodes: Annotated[]) =>
        directivesOn<Written>(schema, 'can', nodes).map((can) => canOf(model, type.name, can));
      const typeNodes = [type.astNode, ...type.extensionASTNodes];
      const typeCans = cansOn(typeNodes).map((can) => passedByRead(model, can));
      return Object.values(type.getFields()).map((field) => {
        const ownCans = cansOn([field.astNode]);
        const isImplied = (can: Can) =>
          isPlain(can) && ownCans.some((own) => own.permission === can.orElse && isPlain(own));
        const [open] = directivesOn<{ reason: string }>(schema, 'public', [
          field.astNode,
          ...typeNodes,
        ]);
        return {
          coordinate: `${type.name}.${field.name}`,
          type,
          field,
          isRoot: roots.includes(type),
          publicReason: open?.reason,
          ownCans,
          cans: [...typeCans.filter((can) => !isImplied(can)), ...ownCans],
        };
      });
    });
}

/** An argument that is written as null counts as left out. */
export function directivesOn<Arguments>(
  schema: GraphQLSchema,
  name: string,
  nodes: Annotated[],
): Arguments[] {
  const definition = schema.getDirective(name);
  if (!definition) return [];
  return nodes
    .flatMap((node) => node?.directives ?? [])
    .filter((directive) => directive.name.value === name)
    .map((directive) => Object.entries(getArgumentValues(definition, directive)))
    .map((given) => Object.fromEntries(given.filter(([, value]) => value !== null)) as Arguments);
}

/** The resource whose rows guard a type. */
export const governorOf = (model: Model, type: string): string =>
  model.definition.governed?.[type] ?? type;

export const readsArguments = (can: Can): boolean =>
  can.id !== undefined || can.group !== undefined || can.self === 'TARGET';

const isPlain = (can: Can) => !readsArguments(can) && !can.each && !can.self && !can.when;

function canOf(model: Model, parentType: string, written: Written): Can {
  const { conditions, personal, resources } = model.definition;
  const row = model.row(written.permission);
  const type = written.type ?? row.resource;
  const objectType = written.id === undefined && written.self !== 'TARGET' ? parentType : type;
  return {
    ...written,
    row,
    type,
    group: (written as unknown as Partial<Record<string, string>>)[groupArgumentOf(model) ?? ''],
    condition: written.when === undefined ? undefined : conditions?.[written.when],
    ownerProperty: personal?.[objectType] ?? resources[governorOf(model, objectType)]?.owner,
  };
}

function passedByRead(model: Model, can: Can): Can {
  const { resource, action } = can.row;
  return action === 'list' ? { ...can, orElse: model.permissionOf(resource, 'read') } : can;
}
