import type { Database, OurNames } from '../db';
import type { Bindings } from '../engine';
import type { Permission } from '../generated/resolvers';
import type { Catalog } from '../resources/catalog';
import type { Matrix } from './policy';
import type { Settings } from './settings';

export interface Warning {
  kind: 'lock-out' | 'escalation' | 'side-effect';
  /** The rows that are out of reach, or that can be got around. */
  permissions: Permission[];
  message: string;
  /** What the message is about, whichever rows it names. By default, the message itself. */
  topic?: string;
  /** The steps of each way around, as a sentence. */
  ways: string[];
}

/** What all requests of a process share. None of it changes what anyone may do. */
export interface Services {
  settings: Settings;
  /** For the tenants that have none of their own. To decide anything, use a principal's. */
  matrix: Matrix;
  /** A matrix's lock-outs and ways around a denial. */
  findWarnings: (matrix: Matrix) => Warning[];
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
