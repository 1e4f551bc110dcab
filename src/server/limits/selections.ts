import {
  isAbstractType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLObjectType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';

export type Fragments = Readonly<Record<string, FragmentDefinitionNode>>;

/** A valid operation, with its variables coerced. */
export interface Operation {
  schema: GraphQLSchema;
  operation: OperationDefinitionNode;
  fragments: Fragments;
  variables: Record<string, unknown>;
}

export interface Collected {
  /** By response key: the fields that are answered as one. */
  groups: Map<string, [FieldNode, ...FieldNode[]]>;
  fragments: Set<FragmentDefinitionNode>;
  /** Inline or named. */
  spreads: number;
}

export function fragmentsOf(document: DocumentNode): Fragments {
  const fragments = Object.create(null) as Record<string, FragmentDefinitionNode>;
  for (const node of document.definitions) {
    if (node.kind === Kind.FRAGMENT_DEFINITION) fragments[node.name.value] = node;
  }
  return fragments;
}

/** One level of a document, with fragments opened. It needs no schema and no valid document. */
export function collect(
  sets: readonly (SelectionSetNode | undefined)[],
  fragments: Fragments,
  applies: (typeCondition: string) => boolean = () => true,
): Collected {
  const collected: Collected = { groups: new Map(), fragments: new Set(), spreads: 0 };
  const waiting = [...sets];
  for (const set of waiting) {
    for (const node of set?.selections ?? []) {
      if (node.kind === Kind.FIELD) {
        const key = (node.alias ?? node.name).value;
        const group = collected.groups.get(key);
        if (group) group.push(node);
        else collected.groups.set(key, [node]);
        continue;
      }
      collected.spreads += 1;
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value];
      if (!fragment || (fragment.typeCondition && !applies(fragment.typeCondition.name.value)))
        continue;
      if (fragment.kind === Kind.FRAGMENT_DEFINITION) {
        if (collected.fragments.has(fragment)) continue;
        collected.fragments.add(fragment);
      }
      waiting.push(fragment.selectionSet);
    }
  }
  return collected;
}

/** The fields under `nodes` that an object of this type answers, as groups of repeats. */
export function fieldsOn(
  { schema, fragments }: Operation,
  type: GraphQLObjectType,
  nodes: readonly { selectionSet?: SelectionSetNode }[],
) {
  const applies = (name: string) => {
    const condition = schema.getType(name);
    return condition === type || (isAbstractType(condition) && schema.isSubType(condition, type));
  };
  const sets = nodes.map((node) => node.selectionSet);
  return collect(sets, fragments, applies).groups.values();
}

/** Those that the document gives, without the schema's defaults. */
export const argumentsOf = (node: FieldNode, variables: Operation['variables']) =>
  new Map(
    node.arguments?.map(({ name, value }) => [name.value, valueFromASTUntyped(value, variables)]),
  );
