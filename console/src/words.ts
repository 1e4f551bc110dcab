import type { MatrixColumn } from './generated/graphql';

export const COLUMN_TITLES: Record<MatrixColumn, string> = {
  OWNER: 'Owner',
  GLOBAL_ADMIN: 'Global admin',
  WORKSPACE_ADMIN: 'Workspace admin',
  WORKSPACE_MEMBER: 'Workspace member',
  NO_WORKSPACE_ROLE: 'No workspace role',
};

/** `NotificationReceiver`, `grant_access` and `ACTIVE`, as they would start a sentence. */
export function inWords(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function listed(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
