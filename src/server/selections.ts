import {
  getDirectiveValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isAbstractType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLObjectType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
  type ValueNode,
} from 'graphql';

type Fragments = Readonly<Record<string, FragmentDefinitionNode>>;

/** A valid operation, with its variables coerced. */
export interface Operation {
  schema: GraphQLSchema;
  operation: OperationDefinitionNode;
  fragments: Fragments;
  variables: Record<string, unknown>;
}

/** Fields, fragments or operations. */
export type Parents = readonly { selectionSet?: SelectionSetNode }[];

interface Collected {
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

/**
 * One level of a document in its order, with fragments opened. It needs no schema and no valid
 * document. The limits count every field, so by default nothing is left out.
 */
export function collect(
  parents: Parents,
  fragments: Fragments,
  includes: (node: SelectionNode) => boolean = () => true,
  applies: (typeCondition: string) => boolean = () => true,
): Collected {
  const collected: Collected = { groups: new Map(), fragments: new Set(), spreads: 0 };
  // A stack, since a client decides how long a chain of fragments is.
  const waiting = parents.map(selectionsOf).reverse();
  for (let selections; (selections = waiting.at(-1));) {
    const { done, value: node } = selections.next();
    if (done) waiting.pop();
    if (done || !includes(node)) continue;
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
    waiting.push(selectionsOf(fragment));
  }
  return collected;
}

const selectionsOf = ({ selectionSet }: Parents[number]) =>
  (selectionSet?.selections ?? []).values();

/** By response key: the fields under `parents` that an object of this type answers. */
export function fieldsOn(
  { schema, fragments }: Operation,
  type: GraphQLObjectType,
  parents: Parents,
  includes?: (node: SelectionNode) => boolean,
) {
  const applies = (name: string) => {
    const condition = schema.getType(name);
    return condition === type || (isAbstractType(condition) && schema.isSubType(condition, type));
  };
  return collect(parents, fragments, includes, applies).groups;
}

/** Applies `@skip` and `@include`. Throws where their `if` has no value. */
export const isIncluded = (node: SelectionNode, variables: Operation['variables']) =>
  getDirectiveValues(GraphQLSkipDirective, node, variables)?.if !== true &&
  getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false;

/** Those that the document gives, without the schema's defaults. */
export function argumentsOf(node: FieldNode, variables: Operation['variables']) {
  function valueOf(given: ValueNode): unknown {
    if (given.kind === Kind.LIST) return given.values.map(valueOf);
    if (given.kind !== Kind.VARIABLE) return valueFromASTUntyped(given);
    // graphql-js would find an inherited value for a `$constructor` that was not sent.
    return Object.hasOwn(variables, given.name.value) ? variables[given.name.value] : undefined;
  }
  return new Map(node.arguments?.map(({ name, value }) => [name.value, valueOf(value)]));
}
