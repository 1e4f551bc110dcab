import DataLoader from 'dataloader';
import { idIn } from '../policy/facts';
import type { Engine, Load } from './options';

const MAX_BATCH = 1000;

type Loader = DataLoader<string, object | undefined>;

/**
 * Joins the look-ups that one request makes at the same time. It keeps no object, so none can
 * outlive a mutation.
 */
export function batched<Context>(load: Load<Context>): Engine<Context>['loadOne'] {
  const byContext = new WeakMap<object, Map<string, Loader>>();

  function loaderOf(type: string, context: Context): Loader {
    return new DataLoader(
      async (ids) => {
        // V8 would else keep the whole request until its next full collection.
        byContext.delete(context as object);
        const objects = (await load(type, [...new Set(ids)], context)).filter((row) => row != null);
        const byId = new Map(objects.map((object) => [idIn(object, 'id'), object]));
        return ids.map((id) => byId.get(id));
      },
      { cache: false, maxBatchSize: MAX_BATCH },
    );
  }

  return (type, id, context) => {
    const loaders = byContext.get(context as object) ?? new Map<string, Loader>();
    const loader = loaders.get(type) ?? loaderOf(type, context);
    byContext.set(context as object, loaders.set(type, loader));
    return loader.load(id);
  };
}
