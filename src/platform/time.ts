import { setImmediate } from 'node:timers/promises';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** In UTC. */
export const startOfDay = (time: number): number => Math.floor(time / DAY) * DAY;

/** SQLite answers without I/O, so a loop of transactions would keep every request from being read. */
export const letRequestsIn = (): Promise<void> => setImmediate();
