import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import type { ExecutionResult, GraphQLError } from 'graphql';
import type { ChangeRow, Context } from '../../access';
import { SECOND } from '../../platform';
import type { Framing } from './framing';

/** More than one firing of the largest plan or gatekeeper gives. */
const MAX_BACKLOG = 2000;
const DRAIN_MS = 10 * SECOND;

/** One subscription's answer, and the changes that wait to be decided on for it. */
export class Stream {
  readonly body = new PassThrough();
  readonly tenantId: string;
  readonly userId: string;
  expiresAt: number | null;
  private readonly backlog: ChangeRow[] = [];
  private wake: () => void = () => undefined;

  constructor(
    readonly context: Context,
    private readonly framing: Framing,
    private readonly isWanted: (change: ChangeRow) => boolean,
  ) {
    this.tenantId = context.principal.tenantId;
    this.userId = context.userId;
    this.expiresAt = context.caller?.expiresAt ?? null;
    this.body.on('error', () => undefined).once('close', () => this.wake());
    this.body.write(framing.opening);
  }

  get isOpen(): boolean {
    return this.body.writable;
  }

  offer(change: ChangeRow): void {
    if (!this.isWanted(change)) return;
    if (this.backlog.push(change) > MAX_BACKLOG) this.body.destroy();
    this.wake();
  }

  async *changes(): AsyncGenerator<ChangeRow> {
    while (this.isOpen) {
      const change = this.backlog.shift();
      if (change) yield change;
      else await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  /** Waits for the reader, so that a stream holds one result at most. One who does not read is dropped. */
  async send(result: ExecutionResult): Promise<void> {
    if (!this.isOpen || this.body.write(this.framing.result(JSON.stringify(result)))) return;
    await once(this.body, 'drain', { signal: AbortSignal.timeout(DRAIN_MS) }).catch(() =>
      this.body.destroy(),
    );
  }

  beat(): void {
    if (this.isOpen && !this.body.writableNeedDrain) this.body.write(this.framing.heartbeat);
  }

  end(error?: GraphQLError): void {
    this.finish(this.framing.end(error && [error]));
  }

  interrupt(): void {
    this.finish(this.framing.interruption);
  }

  private finish(text: string): void {
    if (!this.isOpen) return;
    this.body.end(text);
    this.wake();
    const timer = setTimeout(() => this.body.destroy(), DRAIN_MS).unref();
    this.body.once('close', () => clearTimeout(timer));
  }
}
