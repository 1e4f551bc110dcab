import moment from 'moment-timezone';
import { badInput, DAY, MINUTE, trimMarks } from '../../platform';
import { Cron } from './cron';

// Zone rules come from this package and not from Node, whose own are as old as its release.

export function cleanTimezone(value: string | null | undefined, stored?: string): string {
  const typed = trimMarks(value ?? 'UTC');
  if (typed === stored) return typed;
  const zone = /^[A-Za-z][\w/+-]{0,63}$/.test(typed) ? moment.tz.zone(typed) : null;
  if (!zone) throw badInput('timezone', 'BAD_TIME_ZONE');
  return zone.name;
}

/**
 * The schedule is read off the wall clock, and each reading is then given one instant. So a time
 * that daylight saving repeats or skips fires once. An interval goes on through a repeated hour.
 */
export function nextRunAfter(now: number, schedule: string, timezone: string): number | null {
  const offsetAt = offsetsOf(timezone);
  const cron = new Cron(schedule);
  const repeats = (cron.isInterval ? [offsetAt(now), offsetAt(now + DAY)] : []).flatMap(
    (offset) => {
      const reading = cron.after(now + offset);
      return reading !== null && offsetAt(reading - offset) === offset ? reading - offset : [];
    },
  );
  for (
    let reading = cron.after(now + offsetAt(now));
    reading !== null;
    reading = cron.after(reading)
  ) {
    const instant = firstInstantShowing(reading, offsetAt);
    if (instant > now) return Math.min(instant, ...repeats);
  }
  return null;
}

/** For a reading that is skipped, the instant at which the clock jumps past it. */
function firstInstantShowing(reading: number, offsetAt: (instant: number) => number): number {
  const offsets = [reading - DAY, reading + DAY].map(offsetAt);
  for (let shown = reading; shown <= reading + DAY; shown += MINUTE) {
    const instants = offsets.flatMap((offset) =>
      offsetAt(shown - offset) === offset ? shown - offset : [],
    );
    if (instants.length > 0) return Math.min(...instants);
  }
  throw new RangeError('The clock never shows this time.');
}

/** What the wall clock is ahead of UTC. Node still knows the few names that IANA has retired. */
function offsetsOf(timeZone: string): (instant: number) => number {
  const zone =
    moment.tz.zone(timeZone) ??
    moment.tz.zone(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  if (!zone) throw new RangeError(`There is no time zone ${timeZone}.`);
  return (instant) => -zone.utcOffset(instant) * MINUTE;
}
