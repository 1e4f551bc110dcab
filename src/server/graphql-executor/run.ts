import {
  defaultFieldResolver,
  getArgumentValues,
  locatedError,
  OperationTypeNode,
  responsePathAsArray,
  type ExecutionResult,
  type GraphQLError,
  type GraphQLResolveInfo,
} from 'graphql';
import type { Operation } from '../selections';
import { fill, newObject, nullAround, type Slot } from './slot';
import type { Plan, Shape, Step } from './plan';

type AbstractShape = Extract<Shape, { kind: 'abstract' }>;

const NO_ARGUMENTS = Object.freeze({});

/**
 * Executes a plan as the GraphQL specification says. It decides nothing about access: it calls the
 * guarded resolver of every field.
 */
export class Run {
  private readonly answer: ExecutionResult = {};
  private readonly top: Slot = {
    prev: undefined,
    key: 'data',
    typename: undefined,
    holder: this.answer,
    isRequired: false,
  };
  private readonly errors: GraphQLError[] = [];
  private failures = 0;
  /** How many resolvers have yet to answer. */
  private waiting = 0;
  private onAllAnswered: (() => void) | undefined;
  /** By the number of a step. */
  private readonly repeats: Map<unknown, object>[];

  constructor(
    private readonly operation: Operation,
    private readonly plan: Plan,
    private readonly context: unknown,
  ) {
    this.repeats = new Array<Map<unknown, object>>(plan.size);
  }

  async result(): Promise<ExecutionResult> {
    const { answer } = this;
    const data = (answer.data = newObject());
    const isSerial = this.operation.operation.operation === OperationTypeNode.MUTATION;
    for (const step of this.plan.roots) {
      this.field(step, undefined, data, undefined);
      if (isSerial) await this.allAnswered();
      if (this.top.isNulled) break;
    }
    await this.allAnswered();
    if (this.errors.length > 0) answer.errors = this.errors;
    return answer;
  }

  private field(step: Step, parent: unknown, holder: object, prev: Slot | undefined): void {
    const { field, shape, key } = step;
    const slot = {
      prev,
      key,
      typename: step.parentType.name,
      holder,
      isRequired: shape.isRequired,
    };
    try {
      const args =
        field.args.length === 0
          ? NO_ARGUMENTS
          : getArgumentValues(field, step.nodes[0], this.operation.variables);
      const { resolve = defaultFieldResolver } = field;
      this.put(step, shape, resolve(parent, args, this.context, this.infoOf(step, slot)), slot);
    } catch (error) {
      this.fail(step, error, slot);
    }
  }

  /** Never throws. */
  private put(step: Step, shape: Shape, value: unknown, slot: Slot): void {
    try {
      if (value == null) {
        if (shape.isRequired) throw new Error(`${step.parentType.name}.${step.key} is null.`);
        fill(slot, null);
      } else if (isPromise(value)) this.putLater(step, shape, value, slot);
      else if (value instanceof Error) this.fail(step, value, slot);
      else if (shape.kind === 'leaf') fill(slot, shape.type.serialize(value));
      else if (shape.kind === 'list') this.putList(step, shape.item, value as unknown[], slot);
      else if (shape.kind === 'abstract')
        this.putObject(this.stepsFor(step, shape, value, slot), value, slot);
      else if (typeof slot.key === 'number') this.putObject(shape.steps, value, slot);
      else this.putRelated(step, shape.steps, value, slot);
    } catch (error) {
      this.fail(step, error, slot);
    }
  }

  private putLater(step: Step, shape: Shape, promise: Promise<unknown>, slot: Slot): void {
    // Keeps the fields in the order in which they were asked for.
    fill(slot, null);
    this.waiting += 1;
    promise.then(
      (value) => {
        this.put(step, shape, value, slot);
        this.noteAnswer();
      },
      (error: unknown) => {
        this.fail(step, error, slot);
        this.noteAnswer();
      },
    );
  }

  private putList(step: Step, shape: Shape, items: Iterable<unknown>, prev: Slot): void {
    const { isRequired } = shape;
    const holder: unknown[] = [];
    fill(prev, holder);
    for (const item of items) {
      const key = holder.push(null) - 1;
      this.put(step, shape, item, { prev, key, typename: undefined, holder, isRequired });
    }
  }

  private putObject(steps: Step[], source: unknown, slot: Slot): object {
    const object = newObject();
    fill(slot, object);
    for (const step of steps) this.field(step, source, object, slot);
    return object;
  }

  /**
   * Many rows have the same owner or workspace. What was made of it at once and without an error
   * has no list in it to count, and serves again for the same field of another row.
   */
  private putRelated({ number }: Step, steps: Step[], source: unknown, slot: Slot): void {
    const repeats = (this.repeats[number] ??= new Map<unknown, object>());
    const known = repeats.get(source);
    if (known) {
      fill(slot, known);
      return;
    }
    const { waiting, failures } = this;
    const object = this.putObject(steps, source, slot);
    if (this.waiting === waiting && this.failures === failures) repeats.set(source, object);
  }

  private fail({ nodes }: Step, cause: unknown, slot: Slot): void {
    this.failures += 1;
    if (nullAround(slot, this.top))
      this.errors.push(locatedError(cause, nodes, responsePathAsArray(slot)));
  }

  private noteAnswer(): void {
    if (--this.waiting === 0) this.onAllAnswered?.();
  }

  private allAnswered(): Promise<void> | undefined {
    return this.waiting === 0 ? undefined : new Promise((done) => (this.onAllAnswered = done));
  }

  private stepsFor(step: Step, shape: AbstractShape, object: unknown, slot: Slot): Step[] {
    const { type, stepsByType } = shape;
    const name = type.resolveType?.(object, this.context, this.infoOf(step, slot), type);
    const steps = typeof name === 'string' && stepsByType.get(name);
    if (!steps) throw new Error(`${type.name} needs a __resolveType that gives one of its types.`);
    return steps;
  }

  private infoOf({ field, nodes, parentType }: Step, path: Slot): GraphQLResolveInfo {
    const { schema, operation, fragments, variables } = this.operation;
    return {
      fieldName: field.name,
      fieldNodes: nodes,
      returnType: field.type,
      parentType,
      path,
      schema,
      fragments,
      rootValue: undefined,
      operation,
      variableValues: variables,
    };
  }
}

const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof value === 'object' && typeof (value as { then?: unknown }).then === 'function';
