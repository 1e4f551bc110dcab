/** Where a value goes in an answer. */
export interface Place {
  /** Of the holder. Null for `data` itself. */
  outer: Place | null;
  holder: object;
  key: string | number;
  isRequired: boolean;
  /** Whether an error has made it null. */
  isNulled?: true;
}

// An alias may be `__proto__`, and an object that has no prototype at all is slow.
const NOTHING_INHERITED = Object.create(null) as object;

export const newObject = () => Object.create(NOTHING_INHERITED) as Record<string, unknown>;

export function fill({ holder, key }: Place, value: unknown): void {
  (holder as Record<string | number, unknown>)[key] = value;
}

/** Nulls the nearest place that may be null. False if an earlier error has taken it away already. */
export function nullAround(place: Place): boolean {
  let nearest: Place | undefined;
  for (let at: Place | null = place; at; at = at.outer) {
    if (at.isNulled) return false;
    if (!at.isRequired) nearest ??= at;
  }
  if (nearest) {
    nearest.isNulled = true;
    fill(nearest, null);
  }
  return true;
}

export function pathOf({ outer, key }: Place): (string | number)[] {
  return outer ? [...pathOf(outer), key] : [];
}
