import { hash, randomBytes } from 'node:crypto';

export function newToken(): string {
  return `pmx_${randomBytes(32).toString('base64url')}`;
}

/** A token is random and long, so a fast hash is enough. */
export function hashToken(token: string): string {
  return hash('sha256', token);
}
