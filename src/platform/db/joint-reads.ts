import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Executor } from './executor';

interface Gathering {
  keys: Set<string>;
  found: Promise<unknown>;
}

const MAX_KEYS = 1000;
const gatherings = new WeakMap<Executor, Map<string, Gathering>>();

/**
 * Look-ups that requests make in one turn of the event loop go out as one statement. This is no
 * cache: nobody joins a statement that has been sent, so each sees all that was committed before
 * they asked. Calls with the same `name` must have a `read` that does the same.
 */
export function readJointly<Value>(
  executor: Executor,
  name: string,
  keys: readonly string[],
  read: (keys: readonly string[]) => Promise<ReadonlyMap<string, Value>>,
): Promise<ReadonlyMap<string, Value>> {
  if (executor.inTransaction || keys.length > MAX_KEYS) return read(keys);
  let open = gatherings.get(executor);
  if (!open) gatherings.set(executor, (open = new Map<string, Gathering>()));

  let gathering = open.get(name);
  if (!gathering || gathering.keys.size + keys.length > MAX_KEYS) {
    const gathered = new Set<string>();
    const found = nextTurn().then(() => {
      if (open.get(name)?.keys === gathered) open.delete(name);
      return read([...gathered]);
    });
    open.set(name, (gathering = { keys: gathered, found }));
  }
  for (const key of keys) gathering.keys.add(key);
  return gathering.found as Promise<ReadonlyMap<string, Value>>;
}
