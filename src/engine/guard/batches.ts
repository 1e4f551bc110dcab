import { idIn } from '../policy/facts';
import type { Engine, Load } from './options';

const MAX_BATCH = 1000;

interface Batch {
  ids: Set<string>;
  found: Promise<Map<unknown, object>>;
}

// After the promise jobs that are waiting now, so that the fields of one level join one batch.
const endOfTurn = () => Promise.resolve().then(() => new Promise((go) => process.nextTick(go)));

/**
 * Joins the look-ups that one request makes at the same time. It keeps no object, so none can
 * outlive a mutation.
 */
export function batched<Context>(load: Load<Context>): Engine<Context>['loadOne'] {
  const byContext = new WeakMap<object, Map<string, Batch>>();

  function begin(type: string, context: Context): Batch {
    const ids = new Set<string>();
    const found = endOfTurn().then(async () => {
      // Closes the batch. V8 would else also keep the whole request until its next full collection.
      byContext.delete(context as object);
      const objects = (await load(type, [...ids], context)).filter((row) => row != null);
      return new Map(objects.map((object) => [idIn(object, 'id'), object]));
    });
    return { ids, found };
  }

  return async (type, id, context) => {
    const batches = byContext.get(context as object) ?? new Map<string, Batch>();
    const open = batches.get(type);
    const batch = open && open.ids.size < MAX_BATCH ? open : begin(type, context);
    byContext.set(context as object, batches.set(type, batch));
    batch.ids.add(id);
    return (await batch.found).get(id);
  };
}
