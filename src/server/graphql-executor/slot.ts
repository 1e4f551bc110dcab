/** Where a value goes in an answer. It also serves as a resolver's `info.path`. */
export interface Slot {
  /** The holder's own slot. A root field has none. */
  prev: Slot | undefined;
  key: string | number;
  typename: string | undefined;
  holder: object;
  isRequired: boolean;
  /** Whether an error has made it null. */
  isNulled?: true;
}

// An alias may be `__proto__`, and an object that has no prototype at all is slow.
const NOTHING_INHERITED = Object.create(null) as object;

export const newObject = () => Object.create(NOTHING_INHERITED) as Record<string, unknown>;

export function fill({ holder, key }: Slot, value: unknown): void {
  (holder as Record<string | number, unknown>)[key] = value;
}

/** Nulls the nearest slot that may be null. False if an earlier error has taken it away already. */
export function nullAround(slot: Slot, data: Slot): boolean {
  let nearest: Slot | undefined;
  for (let at: Slot | undefined = slot; at; at = at.prev) {
    if (at.isNulled) return false;
    if (!at.isRequired) nearest ??= at;
  }
  if (data.isNulled) return false;
  (nearest ??= data).isNulled = true;
  fill(nearest, null);
  return true;
}
