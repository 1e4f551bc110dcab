/** Runs a few tasks at a time. Those who wait are served in turns, by their key. */
export class FairQueue {
  private readonly waiting = new Map<string, (() => void)[]>();
  private running = 0;
  /** How many tasks wait. */
  size = 0;

  constructor(private readonly concurrency: number) {}

  has(key: string): boolean {
    return this.waiting.has(key);
  }

  async run<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    if (this.running < this.concurrency) this.running += 1;
    else await this.turnOf(key);
    try {
      return await task();
    } finally {
      this.passOn();
    }
  }

  private turnOf(key: string): Promise<void> {
    this.size += 1;
    return new Promise((start) => {
      const line = this.waiting.get(key);
      if (line) line.push(start);
      else this.waiting.set(key, [start]);
    });
  }

  private passOn(): void {
    const [next] = this.waiting;
    if (!next) {
      this.running -= 1;
      return;
    }
    const [key, line] = next;
    // To the end of the map, so that every other key comes first.
    this.waiting.delete(key);
    if (line.length > 1) this.waiting.set(key, line);
    this.size -= 1;
    line.shift()?.();
  }
}
