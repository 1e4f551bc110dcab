import {
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  type DocumentNode,
  type FieldNode,
  type GraphQLAbstractType,
  type GraphQLField,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { fieldsOn, isIncluded, type Operation, type Parents } from '../selections';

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
  nodes: [FieldNode, ...FieldNode[]];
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

const META_FIELDS = [TypeNameMetaFieldDef, SchemaMetaFieldDef, TypeMetaFieldDef];

const plans = new LRUCache<string, Plan>({
  maxSize: MAX_STEPS_KEPT,
  maxEntrySize: MAX_STEPS_KEPT / 4,
});
/** Each operation's number, and the schema for which it was given. */
const known = new WeakMap<object, { number: number; schema: object }>();
let lastNumber = 0;

/** Throws where a directive has no value. The plan of a document of unknown length is not kept. */
export function planFor(operation: Operation, { loc }: DocumentNode): Plan {
  if (!loc) return planOf(operation);
  let entry = known.get(operation.operation);
  if (entry?.schema !== operation.schema)
    known.set(operation.operation, (entry = { number: ++lastNumber, schema: operation.schema }));
  const name = `${entry.number} ${switchesOf(operation)}`;
  const kept = plans.get(name);
  if (kept) return kept;
  const plan = planOf(operation);
  const size = Math.max(plan.size, LEAST_SIZE, Math.ceil(loc.end / CHARACTERS_PER_STEP));
  plans.set(name, plan, { size });
  return plan;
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

function planOf(operation: Operation): Plan {
  const { schema, variables } = operation;
  let size = 0;

  function stepsOf(parentType: GraphQLObjectType, parents: Parents): Step[] {
    const groups = fieldsOn(operation, parentType, parents, (node) => isIncluded(node, variables));
    return [...groups].map(([key, nodes]) => {
      const name = nodes[0].name.value;
      const field = parentType.getFields()[name] ?? META_FIELDS.find((meta) => meta.name === name);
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

  const rootType = schema.getRootType(operation.operation.operation);
  if (!rootType) throw new Error(`The schema has no ${operation.operation.operation}.`);
  const roots = stepsOf(rootType, [operation.operation]);
  return { roots, size };
}
