import { storageKey } from '../root';

const KEY = storageKey('tenant');

/** Someone who came by an invitation has never typed the slug that signing in asks for. */
export function rememberTenant(slug: string): void {
  localStorage.setItem(KEY, slug);
}

export function lastTenant(): string {
  return localStorage.getItem(KEY) ?? '';
}
