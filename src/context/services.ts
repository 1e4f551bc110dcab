import type { Database, OurNames } from '../db';
import type { Bindings } from '../engine';
import type { Catalog } from '../resources/catalog';
import type { Matrix } from './policy';
import type { Settings } from './settings';

/** What all requests of a process share. None of it changes what anyone may do. */
export interface Services {
  settings: Settings;
  matrix: Matrix;
  catalog: Catalog;
  bindings: Bindings<OurNames>;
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
