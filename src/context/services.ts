import type { Database } from '../db';
import type { Matrix, Permission } from '../policy';
import type { Settings } from './settings';

/** What the directives bind, for the code that stands behind the guard. */
export interface Bindings {
  /** The schema coordinates that each row guards. */
  fields: Readonly<Record<Permission, string[]>>;
  /** By coordinate: the rows that each object of a list must pass. */
  each: ReadonlyMap<string, readonly [Permission, ...Permission[]]>;
}

/** What all requests of a process share. None of it changes what anyone may do. */
export interface Services {
  settings: Settings;
  matrix: Matrix;
  bindings: Bindings;
  database: Database;
  /** Without a slash at the end. */
  publicUrl: string;
  now: () => number;
  logFault: (error: unknown, requestId?: string) => void;
  /** Called once a transaction that queued a delivery has committed. */
  onDeliveryQueued: () => void;
}

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
