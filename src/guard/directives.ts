import {
  getArgumentValues,
  isIntrospectionType,
  isObjectType,
  type ConstDirectiveNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { permissionOf, ROW, type Permission } from '../policy';

/** One `@can`. `schema/guard.graphql` says what its arguments mean. */
export interface Can {
  permission: Permission;
  id?: string;
  type?: string;
  workspace?: string;
  each?: boolean;
  self?: 'ALSO' | 'ONLY' | 'TARGET';
  when?: 'ID_IS_OF_TYPE' | 'INACTIVE_USERS_ASKED' | 'ANOTHER_USER_ASKED';
  /** The `read` row, which passes a type's `list`. */
  orElse?: Permission;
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

export function readGuards(schema: GraphQLSchema): FieldGuard[] {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) => {
      const typeNodes = [type.astNode, ...type.extensionASTNodes];
      const typeCans = directivesOn<Can>(schema, 'can', typeNodes).map(passedByRead);
      return Object.values(type.getFields()).map((field) => {
        const ownCans = directivesOn<Can>(schema, 'can', [field.astNode]);
        const isImplied = (can: Can) =>
          ownCans.some((own) => own.permission === can.orElse && Object.keys(own).length === 1);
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
    .map((directive) => ({ ...getArgumentValues(definition, directive) }) as Arguments);
}

/** The type that the guard's `id` names. */
export const namedType = (can: Can): string => can.type ?? ROW[can.permission].resource;

function passedByRead(can: Can): Can {
  const { resource, action } = ROW[can.permission];
  return action === 'list' ? { ...can, orElse: permissionOf(resource, 'read') } : can;
}
