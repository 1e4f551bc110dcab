import { CronExpressionParser } from 'cron-parser';
import { badInput, DAY, MINUTE } from '../../context';
import { normalizeShort, trim } from '../../input/text';

export function cleanSchedule(value: string | null): string {
  const fields = trim(normalizeShort(value ?? '', 'NFKC')).split(/\s+/);
  const schedule = fields.join(' ');
  // The parser also takes H for a random value, which would differ between servers.
  const isPlain = fields.length === 5 && schedule.length <= 500 && !/(?<![a-z])h/i.test(schedule);
  if (!isPlain || nextRunAfter(0, schedule, 'UTC') === null) {
    throw badInput(
      'schedule',
      'must be five cron fields for a time that comes, such as "30 2 * * 1-5".',
    );
  }
  return schedule;
}

// ICU also knows names that IANA does not, and takes BST for Dhaka and CST for Chicago.
const ICU_ONLY = /^(?!(?:UTC|UCT|GMT|[CEMW]ET|[EHM]ST|PRC|RO[CK])$)[a-z]{3}$|^SystemV\//i;

export function cleanTimezone(value: string | null | undefined): string {
  const typed = trim(value ?? 'UTC');
  const known = /^[A-Za-z][\w/+-]{0,63}$/.test(typed) ? knownAs(typed) : null;
  if (known === null || ICU_ONLY.test(typed))
    throw badInput('timezone', 'must be an IANA time zone, such as "Asia/Shanghai".');
  return known.toLowerCase() === typed.toLowerCase() ? known : typed;
}

/**
 * The schedule is read off the wall clock, written here as if it were UTC, and each reading is then
 * given one instant. So a time that daylight saving repeats or skips fires once.
 */
export function nextRunAfter(now: number, schedule: string, timezone: string): number | null {
  const wallClockAt = wallClockOf(timezone);
  try {
    const readings = CronExpressionParser.parse(schedule, {
      currentDate: wallClockAt(now),
      tz: 'UTC',
    });
    for (;;) {
      const instant = firstInstantShowing(readings.next().getTime(), wallClockAt);
      if (instant > now) return instant;
    }
  } catch {
    return null;
  }
}

/** For a reading that is skipped, the instant at which the clock jumps past it. */
function firstInstantShowing(reading: number, wallClockAt: (instant: number) => number): number {
  const offsets = [reading - DAY, reading + DAY].map((instant) => wallClockAt(instant) - instant);
  for (let shown = reading; shown <= reading + DAY; shown += MINUTE) {
    const instants = offsets
      .map((offset) => shown - offset)
      .filter((instant) => wallClockAt(instant) === shown);
    if (instants.length > 0) return Math.min(...instants);
  }
  throw new RangeError('The clock never shows this time.');
}

function wallClockOf(timeZone: string): (instant: number) => number {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => {
    const [, sign, hours = 0, minutes = 0] =
      /GMT([+-])(\d\d):(\d\d)/.exec(format.format(instant)) ?? [];
    return instant + (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
  };
}

function knownAs(timeZone: string): string | null {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return null;
  }
}
