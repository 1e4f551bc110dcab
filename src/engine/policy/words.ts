const conjunction = new Intl.ListFormat('en-GB');

/** "a, b and c". */
export function listed(items: readonly string[]): string {
  return conjunction.format(items);
}

/** "1 cell" or "2 cells". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `WikiPage` becomes "wiki page". */
export function nounOf(type: string): string {
  return type.replace(/(?<=[a-z0-9])(?=[A-Z])/g, ' ').toLowerCase();
}
