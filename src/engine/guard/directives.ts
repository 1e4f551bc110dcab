import {
  isIntrospectionType,
  isObjectType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import type { Condition } from '../policy/definition';
import type { Model, Row } from '../policy/model';
import type { Arguments } from './arguments';
import { GuardError } from './guard-error';
import { groupArgumentOf } from './sdl';
import { governorOf, rootTypesOf, typesWithin } from './shapes';
import { directivesOn, type Annotated } from './written';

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
  /** Whether the group alone cannot tell if any object in it is allowed. */
  hasDetails: boolean;
  /** The `read` row, which passes a type's `list`. */
  orElse?: string;
}

export interface FieldGuard {
  coordinate: string;
  type: GraphQLObjectType;
  field: GraphQLField<unknown, unknown>;
  isRoot: boolean;
  isFederation: boolean;
  /** Whether only a mutation reaches it: it is one, or lies in a namespace or a payload. */
  isUnderMutation: boolean;
  publicReason: string | undefined;
  /** The field's own. */
  ownCans: Can[];
  /** All that must allow: the type's, then the field's. */
  cans: Can[];
}

// A federation library adds these, so they can carry no directive. `entities.ts` guards each entity.
const FEDERATION_FIELD = /^(\w+\._(entities|service)|_Service\.sdl)$/;
const FEDERATION_REASON = 'A gateway reads it. Each entity is guarded by its type.';

export function readGuards(schema: GraphQLSchema, model: Model): FieldGuard[] {
  const roots = rootTypesOf(schema);
  const mutation = schema.getMutationType();
  const written = mutation ? typesWithin(schema, mutation) : [];
  const read = roots.flatMap((root) =>
    root === mutation ? [] : typesWithin(schema, root, (type) => type !== mutation),
  );
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) => {
      const cansOn = (place: string, holder: Annotated) =>
        directivesOn(schema, 'can', holder).map((given) =>
          canOf(model, type.name, checked(model, place, given)),
        );
      const typeCans = cansOn(type.name, type).map((can) => passedByRead(model, can));
      return Object.values(type.getFields()).map((field) => {
        const coordinate = `${type.name}.${field.name}`;
        const isRoot = roots.includes(type);
        const ownCans = cansOn(coordinate, field);
        const isImplied = (can: Can) =>
          isPlain(can) && ownCans.some((own) => own.permission === can.orElse && isPlain(own));
        const cans = [...typeCans.filter((can) => !isImplied(can)), ...ownCans];
        const reasons = [field, type]
          .flatMap((holder) => directivesOn(schema, 'public', holder))
          .map(({ reason }) => (typeof reason === 'string' ? reason : ''));
        const isFederation =
          (type === schema.getQueryType() || type.name === '_Service') &&
          FEDERATION_FIELD.test(coordinate);
        if (isFederation && cans.length === 0) reasons.push(FEDERATION_REASON);
        const isUnderMutation =
          type === mutation || (written.includes(type) && !read.includes(type));
        const place = { coordinate, type, field, isRoot, isFederation, isUnderMutation };
        return { ...place, publicReason: reasons[0], ownCans, cans };
      });
    });
}

/** Whether the field has a resolver, or the parent a method in its place. */
export const runsCode = ({ field }: FieldGuard, parent: unknown): boolean =>
  field.resolve !== undefined || typeof (parent as Arguments | null)?.[field.name] === 'function';

export const readsArguments = (can: Can): boolean =>
  can.id !== undefined || can.group !== undefined || can.self === 'TARGET';

const isPlain = (can: Can) => !readsArguments(can) && !can.each && !can.self && !can.when;

/** Nothing else checks the directives of a schema that was built in code. */
function checked(model: Model, place: string, given: Arguments): Written {
  const texts = ['id', 'type', 'when', groupArgumentOf(model)];
  const isValid = (name: string, value: unknown) => {
    if (name === 'permission') return model.rows.some((row) => row.permission === value);
    if (name === 'self') return value === 'ALSO' || value === 'ONLY' || value === 'TARGET';
    if (name === 'each') return typeof value === 'boolean';
    return texts.includes(name) && typeof value === 'string';
  };
  for (const [name, value] of Object.entries<unknown>({ permission: null, ...given })) {
    if (!isValid(name, value))
      throw new GuardError(
        `${place} has @can(${name}: ${JSON.stringify(value)}), which is unknown.`,
      );
  }
  return given as unknown as Written;
}

function canOf(model: Model, parentType: string, written: Written): Can {
  const { conditions, personal, resources } = model.definition;
  const row = model.row(written.permission);
  const type = written.type ?? row.resource;
  const objectType = written.id === undefined && written.self !== 'TARGET' ? parentType : type;
  return {
    ...written,
    hasDetails: model.propertiesOf(row.resource).details !== null,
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
