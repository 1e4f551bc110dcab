import {
  defaultFieldResolver,
  getArgumentValues,
  locatedError,
  OperationTypeNode,
  type ExecutionResult,
  type FieldNode,
  type GraphQLError,
  type GraphQLResolveInfo,
} from 'graphql';
import type { Context } from '../../access';
import type { Operation } from '../limits/selections';
import { fill, newObject, nullAround, pathOf, type Place } from './place';
import type { Plan, Shape, Step } from './plan';

type AbstractShape = Extract<Shape, { kind: 'abstract' }>;

const NO_ARGUMENTS = Object.freeze({});

/**
 * Executes a plan as the GraphQL specification says. It decides nothing about access: it calls the
 * guarded resolver of every field.
 */
export class Run {
  private readonly errors: GraphQLError[] = [];
  private failures = 0;
  /** How many resolvers have yet to answer. */
  private waiting = 0;
  private onAllAnswered: (() => void) | undefined;
  // Both by the number of a step.
  private readonly infos: GraphQLResolveInfo[];
  private readonly repeats: Map<unknown, object>[];

  constructor(
    private readonly operation: Operation,
    private readonly plan: Plan,
    private readonly context: Context,
  ) {
    this.infos = new Array<GraphQLResolveInfo>(plan.size);
    this.repeats = new Array<Map<unknown, object>>(plan.size);
  }

  async result(): Promise<ExecutionResult> {
    const data = newObject();
    const result: ExecutionResult = { data };
    const top: Place = { outer: null, holder: result, key: 'data', isRequired: false };
    const isSerial = this.operation.operation.operation === OperationTypeNode.MUTATION;
    for (const step of this.plan.roots) {
      this.field(step, undefined, data, top);
      if (isSerial) await this.allAnswered();
      if (result.data === null) break;
    }
    await this.allAnswered();
    if (this.errors.length > 0) result.errors = this.errors;
    return result;
  }

  private field(step: Step, parent: unknown, holder: object, outer: Place): void {
    const { field, shape, key } = step;
    const place = { outer, holder, key, isRequired: shape.isRequired };
    try {
      const args =
        field.args.length === 0
          ? NO_ARGUMENTS
          : getArgumentValues(field, step.nodes[0] as FieldNode, this.operation.variables);
      const { resolve = defaultFieldResolver } = field;
      const info = this.infos[step.number] ?? this.infoOf(step);
      this.put(step, shape, resolve(parent, args, this.context, info), place);
    } catch (error) {
      this.fail(step, error, place);
    }
  }

  /** Never throws. */
  private put(step: Step, shape: Shape, value: unknown, place: Place): void {
    try {
      if (value == null) {
        if (shape.isRequired) throw new Error(`${step.parentType.name}.${step.key} is null.`);
        fill(place, null);
      } else if (isPromise(value)) this.putLater(step, shape, value, place);
      else if (value instanceof Error) this.fail(step, value, place);
      else if (shape.kind === 'leaf') fill(place, shape.type.serialize(value));
      else if (shape.kind === 'list') this.putList(step, shape.item, value as unknown[], place);
      else if (shape.kind === 'abstract')
        this.putObject(this.stepsFor(step, shape, value), value, place);
      else if (typeof place.key === 'number') this.putObject(shape.steps, value, place);
      else this.putRelated(step, shape.steps, value, place);
    } catch (error) {
      this.fail(step, error, place);
    }
  }

  private putLater(step: Step, shape: Shape, promise: Promise<unknown>, place: Place): void {
    // Keeps the fields in the order in which they were asked for.
    fill(place, null);
    this.waiting += 1;
    promise.then(
      (value) => {
        this.put(step, shape, value, place);
        this.noteAnswer();
      },
      (error: unknown) => {
        this.fail(step, error, place);
        this.noteAnswer();
      },
    );
  }

  private putList(step: Step, shape: Shape, items: Iterable<unknown>, outer: Place): void {
    const holder: unknown[] = [];
    fill(outer, holder);
    for (const item of items) {
      const key = holder.push(null) - 1;
      this.put(step, shape, item, { outer, holder, key, isRequired: shape.isRequired });
    }
  }

  private putObject(steps: Step[], source: unknown, place: Place): object {
    const object = newObject();
    fill(place, object);
    for (const step of steps) this.field(step, source, object, place);
    return object;
  }

  /**
   * Many rows have the same owner or workspace. What was made of it at once and without an error
   * has no list in it to count, and serves again for the same field of another row.
   */
  private putRelated({ number }: Step, steps: Step[], source: unknown, place: Place): void {
    const repeats = (this.repeats[number] ??= new Map<unknown, object>());
    const known = repeats.get(source);
    if (known) {
      fill(place, known);
      return;
    }
    const { waiting, failures } = this;
    const object = this.putObject(steps, source, place);
    if (this.waiting === waiting && this.failures === failures) repeats.set(source, object);
  }

  private fail({ nodes }: Step, cause: unknown, place: Place): void {
    this.failures += 1;
    if (nullAround(place)) this.errors.push(locatedError(cause, nodes, pathOf(place)));
  }

  private noteAnswer(): void {
    if (--this.waiting === 0) this.onAllAnswered?.();
  }

  private allAnswered(): Promise<void> | undefined {
    return this.waiting === 0 ? undefined : new Promise((done) => (this.onAllAnswered = done));
  }

  private stepsFor(step: Step, { type, stepsByType }: AbstractShape, object: unknown): Step[] {
    const name = type.resolveType?.(object, this.context, this.infoOf(step), type);
    const steps = typeof name === 'string' && stepsByType.get(name);
    if (!steps) throw new Error(`${type.name} needs a __resolveType that gives one of its types.`);
    return steps;
  }

  /** One for all rows, and so without `path`. */
  private infoOf({ number, field, nodes, parentType }: Step): GraphQLResolveInfo {
    const { schema, operation, fragments, variables } = this.operation;
    const info: Omit<GraphQLResolveInfo, 'path'> = {
      fieldName: field.name,
      fieldNodes: nodes,
      returnType: field.type,
      parentType,
      schema,
      fragments,
      rootValue: undefined,
      operation,
      variableValues: variables,
    };
    return (this.infos[number] ??= info as GraphQLResolveInfo);
  }
}

const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof value === 'object' && typeof (value as { then?: unknown }).then === 'function';
