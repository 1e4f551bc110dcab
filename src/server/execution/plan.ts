import {
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  TypeNameMetaFieldDef,
  type FieldNode,
  type GraphQLAbstractType,
  type GraphQLField,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type SelectionSetNode,
} from 'graphql';
import { collectSubfields } from 'graphql/execution/collectFields';
import { LRUCache } from 'lru-cache';
import type { Operation } from '../limits/selections';

/** What an operation asks for, with its fragments opened and `@skip` and `@include` applied. */
export interface Plan {
  roots: Step[];
  /** How many steps it has at all depths. */
  size: number;
}

/** One field of an answer. */
export interface Step {
  /** Below the plan's size, and the step's own. */
  number: number;
  key: string;
  nodes: readonly FieldNode[];
  parentType: GraphQLObjectType;
  /** The guarded schema's own, so its resolver holds the guard. */
  field: GraphQLField<unknown, unknown>;
  shape: Shape;
}

export type Shape = { isRequired: boolean } & (
  | { kind: 'leaf'; type: GraphQLLeafType }
  | { kind: 'list'; item: Shape }
  | { kind: 'object'; steps: Step[] }
  | { kind: 'abstract'; type: GraphQLAbstractType; stepsByType: Map<string, Step[]> }
);

const MAX_STEPS_KEPT = 10_000;
const LEAST_SIZE = 20;
// A plan keeps its whole document in memory, however little of that it uses.
const CHARACTERS_PER_STEP = 20;

/** Gives the function that plans. It throws where a directive has no value. */
export function createPlanner(): (operation: Operation, source: string) => Plan {
  const plans = new LRUCache<string, Plan>({
    maxSize: MAX_STEPS_KEPT,
    maxEntrySize: MAX_STEPS_KEPT / 4,
  });
  const numbers = new WeakMap<object, number>();
  let lastNumber = 0;

  return (operation, source) => {
    if (!numbers.has(operation.operation)) numbers.set(operation.operation, ++lastNumber);
    const name = `${numbers.get(operation.operation) ?? ''} ${switchesOf(operation)}`;
    const known = plans.get(name);
    if (known) return known;
    const plan = planOf(operation);
    const size = Math.max(plan.size, LEAST_SIZE, Math.ceil(source.length / CHARACTERS_PER_STEP));
    plans.set(name, plan, { size });
    return plan;
  };
}

/** A letter for each variable. Only these three values can change what a directive does. */
function switchesOf({ operation, variables }: Operation): string {
  let switches = '';
  for (const { variable } of operation.variableDefinitions ?? []) {
    const value = variables[variable.name.value];
    switches += typeof value === 'boolean' ? (value ? 'y' : 'n') : '-';
  }
  return switches;
}

function planOf({ schema, operation, fragments, variables }: Operation): Plan {
  let size = 0;

  function stepsOf(
    parentType: GraphQLObjectType,
    parents: readonly { selectionSet?: SelectionSetNode }[],
  ): Step[] {
    const groups = collectSubfields(schema, fragments, variables, parentType, parents as never);
    return [...groups].map(([key, nodes]) => {
      const name = nodes[0]?.name.value ?? '';
      const field = name === '__typename' ? TypeNameMetaFieldDef : parentType.getFields()[name];
      if (!field) throw new Error(`${parentType.name} has no field ${name}.`);
      const shape = shapeOf(field.type, nodes);
      return { number: size++, key, nodes, parentType, field, shape };
    });
  }

  function shapeOf(declared: GraphQLOutputType, nodes: readonly FieldNode[]): Shape {
    const isRequired = isNonNullType(declared);
    const type = getNullableType(declared);
    if (isLeafType(type)) return { kind: 'leaf', isRequired, type };
    if (isListType(type)) return { kind: 'list', isRequired, item: shapeOf(type.ofType, nodes) };
    if (isObjectType(type)) return { kind: 'object', isRequired, steps: stepsOf(type, nodes) };
    const stepsByType = new Map(
      schema.getPossibleTypes(type).map((each) => [each.name, stepsOf(each, nodes)]),
    );
    return { kind: 'abstract', isRequired, type, stepsByType };
  }

  const rootType = schema.getRootType(operation.operation);
  if (!rootType) throw new Error(`The schema has no ${operation.operation}.`);
  const roots = stepsOf(rootType, [operation]);
  return { roots, size };
}
