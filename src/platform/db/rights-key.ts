import { Store } from './store';

type Unlock = (store: Store, onWrite?: () => void) => Store;

class UnlockedStore extends Store {
  constructor(
    private readonly locked: Store,
    private readonly onWrite?: () => void,
  ) {
    super(locked.executor, locked.tenantId, null, locked.observers);
  }

  protected override admit(): void {
    this.locked.hasWritten = true;
    this.onWrite?.();
  }
}

let isTaken = false;

/** Gives the function that lets a store write the columns marked `right`. There is only one. */
export function takeRightsKey(): Unlock {
  if (isTaken) throw new Error('src/access has the key to the rights. Call one of its verbs.');
  isTaken = true;
  return (store, onWrite) => new UnlockedStore(store, onWrite);
}
