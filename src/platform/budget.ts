import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Sayable } from '../words';
import { DatabaseError, type Meter } from './db';
import { limitExceeded, type ApiError } from './errors';
import { FairQueue } from './fair-queue';
import type { LimitName, Settings } from './settings';

// A denial costs as much as this many fields, so a request may not have many more than its answer lists.
const FIELDS_PER_DENIAL = 20;
const DENIALS_PER_ERROR = 10;
const STATEMENTS_AT_ONCE = 3;
const FIELDS_PER_TURN = 4000;
const BYTES_PER_VALUE = 8;

const TOO_MUCH = {
  MAX_OBJECTS: 'TOO_MANY_OBJECTS',
  MAX_RESPONSE_BYTES: 'ANSWER_TOO_LARGE',
  MAX_READ_BYTES: 'READS_TOO_MUCH',
  MAX_STATEMENTS: 'TOO_MANY_STATEMENTS',
  MAX_ERRORS: 'TOO_MANY_DENIALS',
  MAX_REQUEST_MS: 'TAKES_TOO_LONG',
} satisfies Partial<Record<LimitName, Sayable>>;
type Cost = keyof typeof TOO_MUCH;

export const tooMuch = (settings: Settings, cost: Cost, advice?: Sayable) =>
  limitExceeded(settings, cost, TOO_MUCH[cost], advice);

/** What one request really costs while it runs, counted against the limits. */
export class Budget implements Meter {
  /** What the client can do if the request runs out of time. */
  adviceOnTime: Sayable | undefined;
  private spent: Partial<Record<Cost, number>> = {};
  private refusal: ApiError | null = null;
  private abandon: ((refusal: ApiError) => void) | null = null;
  private readonly start = performance.now();
  private readonly statements = new FairQueue(STATEMENTS_AT_ONCE);
  private turn: Promise<void> | undefined;
  private fieldsInTurn = 0;

  constructor(private readonly settings: Settings) {}

  get limitMs(): number {
    return this.settings.MAX_REQUEST_MS;
  }

  /**
   * For a query, which changes nothing: resolves once it is past a limit. Its remaining work then
   * never goes on, which is far cheaper than an error for each field that is left.
   */
  whenExhausted(): Promise<ApiError> {
    return new Promise((resolve) => (this.abandon = resolve));
  }

  /** Undefined while the request is within its limits. Else a promise that gives no value. */
  spend(cost: Cost, amount: number): Promise<never> | undefined {
    const total = (this.spent[cost] = (this.spent[cost] ?? 0) + amount);
    const allowed = this.settings[cost] * (cost === 'MAX_ERRORS' ? DENIALS_PER_ERROR : 1);
    const advice = cost === 'MAX_REQUEST_MS' ? this.adviceOnTime : undefined;
    if (total > allowed) this.refusal ??= tooMuch(this.settings, cost, advice);
    return this.refusal ? this.refuse(this.refusal) : undefined;
  }

  async spendOnDenial(): Promise<void> {
    await (this.spend('MAX_ERRORS', 1) ?? this.pace(FIELDS_PER_DENIAL));
  }

  checkTime(): Promise<never> | undefined {
    this.spent.MAX_REQUEST_MS = performance.now() - this.start;
    return this.spend('MAX_REQUEST_MS', 0);
  }

  /** Spreads work over turns of the event loop. Gives the turn to wait for, if there is one. */
  pace(fields: number): Promise<void> | undefined {
    if (this.fieldsInTurn > 0 && this.fieldsInTurn + fields > FIELDS_PER_TURN) {
      this.fieldsInTurn = 0;
      this.turn = (this.turn ?? Promise.resolve())
        .then(() => nextTurn())
        .then(() => (this.abandon ? this.checkTime() : undefined));
    }
    this.fieldsInTurn += fields;
    return this.turn;
  }

  /** A few at a time, so that one request cannot fill the pool of connections. */
  read<Row>(statement: () => Promise<Row[]>): Promise<Row[]> {
    return this.statements.run('', async () => {
      const rows = await (this.checkTime() ??
        this.spend('MAX_STATEMENTS', 1) ??
        statement().catch((error: unknown) => this.afterFault(error)));
      return this.spend('MAX_READ_BYTES', bytesOf(rows)) ?? rows;
    });
  }

  private afterFault(error: unknown): Promise<never> {
    if (!(error instanceof DatabaseError && error.isOverTime)) throw error;
    const { settings, adviceOnTime } = this;
    const limit =
      this.limitMs < settings.DATABASE_TIMEOUT_MS ? 'MAX_REQUEST_MS' : 'DATABASE_TIMEOUT_MS';
    return this.refuse(
      (this.refusal ??= limitExceeded(settings, limit, TOO_MUCH.MAX_REQUEST_MS, adviceOnTime)),
    );
  }

  private refuse(refusal: ApiError): Promise<never> {
    this.abandon?.(refusal);
    return this.abandon ? new Promise(() => undefined) : Promise.reject(refusal);
  }
}

/** Takes a character for a byte, which is close enough and costs nothing. */
function bytesOf(rows: unknown[]): number {
  let bytes = 0;
  for (const row of rows as (Record<string, unknown> | null)[]) {
    for (const name in row) {
      const value = row[name];
      bytes += BYTES_PER_VALUE + (typeof value === 'string' ? value.length : 0);
    }
  }
  return bytes;
}
