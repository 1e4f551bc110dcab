interface Options {
  /**
   * A key gets another place only while it holds fewer than are free. Of ten places, one key can so
   * hold five, a second three, and the next two one each.
   */
  leavesRoom?: boolean;
  /** How long a task may wait for its turn, and what it fails with then. */
  patience?: { ms: number; error: () => Error };
}

/** Runs a few tasks at a time. Those who wait are served in turns, by their key. */
export class FairQueue {
  private readonly waiting = new Map<string, Set<() => void>>();
  private readonly held = new Map<string, number>();
  private free: number;
  /** How many tasks wait. */
  size = 0;

  constructor(
    concurrency: number,
    private readonly options: Options = {},
  ) {
    this.free = concurrency;
  }

  has(key: string): boolean {
    return this.waiting.has(key);
  }

  sizeOf(key: string): number {
    return this.waiting.get(key)?.size ?? 0;
  }

  async run<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    if (this.hasPlaceFor(key)) this.hold(key, 1);
    else await this.turnOf(key);
    try {
      return await task();
    } finally {
      this.hold(key, -1);
      this.passOn();
    }
  }

  private hasPlaceFor(key: string): boolean {
    return this.free > (this.options.leavesRoom ? (this.held.get(key) ?? 0) : 0);
  }

  private hold(key: string, places: number): void {
    const held = (this.held.get(key) ?? 0) + places;
    if (held === 0) this.held.delete(key);
    else this.held.set(key, held);
    this.free -= places;
  }

  private turnOf(key: string): Promise<void> {
    const line = this.waiting.get(key) ?? new Set();
    this.waiting.set(key, line);
    this.size += 1;
    return new Promise((resolve, reject) => {
      const leave = () => {
        clearTimeout(timer);
        this.size -= 1;
        line.delete(start);
        if (line.size === 0) this.waiting.delete(key);
      };
      const start = () => {
        leave();
        resolve();
      };
      const { patience } = this.options;
      const timer =
        patience &&
        setTimeout(() => {
          leave();
          reject(patience.error());
        }, patience.ms);
      line.add(start);
    });
  }

  private passOn(): void {
    for (const [key, line] of this.waiting) {
      if (this.free === 0) return;
      if (!this.hasPlaceFor(key)) continue;
      // To the end of the map, so that every other key comes first.
      this.waiting.delete(key);
      this.waiting.set(key, line);
      this.hold(key, 1);
      const [start] = line;
      start?.();
    }
  }
}
