import { CronExpressionParser } from 'cron-parser';

import { badInput, normalizeShort, trimMarks } from '../../platform';
import { say, sentenceOf, type Sayable, type Term } from '../../words';

const SHORTHANDS = new Map([
  ['@hourly', '0 * * * *'],
  ['@daily', '0 0 * * *'],
  ['@midnight', '0 0 * * *'],
  ['@weekly', '0 0 * * 0'],
  ['@monthly', '0 0 1 * *'],
  ['@yearly', '0 0 1 1 *'],
  ['@annually', '0 0 1 1 *'],
]);

interface Field {
  what: Term;
  min: number;
  max: number;
  /** How many different values it has. */
  span: number;
  /** From `min` on. */
  names?: string[];
}

const MONTHS =
  'january february march april may june july august september october november december';
const DAYS = 'sunday monday tuesday wednesday thursday friday saturday';
const WEEKDAY: Field = { what: 'day of the week', min: 0, max: 7, span: 7, names: DAYS.split(' ') };
const FIELDS: Field[] = [
  { what: 'minute', min: 0, max: 59, span: 60 },
  { what: 'hour', min: 0, max: 23, span: 24 },
  { what: 'day of the month', min: 1, max: 31, span: 31 },
  { what: 'month', min: 1, max: 12, span: 12, names: MONTHS.split(' ') },
  WEEKDAY,
];

// The last day of the month, the last Friday (5L) and the second Monday (1#2) are left to the parser.
const OF_THE_MONTH = /^(l|(\d|[a-z]{3})(l|#\d))$/i;
const ITEM = /^(?:[*?]|(\w+)(?:-(\w+))?)(?:\/(\d+))?$/;
// Enough for a Sunday that is the 29th of February.
const MAX_LEAPS = 200;

const refuse = (problem: Sayable) =>
  badInput('schedule', say('BAD_SCHEDULE', { problem: sentenceOf(problem) }));

/** A schedule as five fields. `stored` is let through, since its plan already runs on it. */
export function cleanSchedule(value: string | null, stored?: string): string {
  const typed = trimMarks(normalizeShort(value ?? '', 'NFKC'))
    .split(/\s+/)
    .join(' ');
  const schedule = SHORTHANDS.get(typed.toLowerCase()) ?? typed;
  if (schedule === stored) return schedule;
  if (schedule.length > 500) throw refuse('SCHEDULE_TOO_LONG');
  const texts = schedule.split(' ');
  if (texts.length !== FIELDS.length)
    throw refuse(say('SCHEDULE_FIELD_COUNT', { count: schedule === '' ? 0 : texts.length }));
  FIELDS.forEach((field, index) => {
    for (const [, step] of texts[index]?.matchAll(/\/(\d+)/g) ?? []) {
      if (Number(step) > field.span)
        throw refuse(
          say('SCHEDULE_STEP', { step: String(step), field: field.what, span: field.span }),
        );
    }
  });
  if (new Cron(schedule).after(0) === null) throw refuse('SCHEDULE_NEVER');
  return schedule;
}

/** A schedule, read as crontab reads it. Its times are readings of a clock, written as if in UTC. */
export class Cron {
  /** Whether it means "every so often", as with a star for the minute or hour. */
  readonly isInterval: boolean;
  /** A reading must match all of these. */
  private readonly expressions: string[];

  constructor(schedule: string) {
    const texts = schedule.split(' ');
    const [minute, hour, day, month, weekday] = FIELDS.map((field, at) =>
      writtenOut(texts[at] ?? '', field),
    );
    const isStarred = (...positions: number[]) =>
      positions.some((at) => /^[*?]/.test(texts[at] ?? ''));
    const on = (...days: (string | undefined)[]) =>
      [minute, hour, days[0], month, days[1]].join(' ');
    this.isInterval = isStarred(0, 1);
    // Two day fields mean "either", unless one of them starts with a star.
    this.expressions = isStarred(2, 4) ? [on(day, '*'), on('*', weekday)] : [on(day, weekday)];
  }

  /** Null if none comes. */
  after(reading: number): number | null {
    try {
      for (let leap = 0, from = reading; leap < MAX_LEAPS; leap++) {
        const nexts = this.expressions.map((expression) =>
          CronExpressionParser.parse(expression, { currentDate: new Date(from), tz: 'UTC' })
            .next()
            .getTime(),
        );
        const latest = Math.max(...nexts);
        if (nexts.every((next) => next === latest)) return latest;
        from = latest - 1;
      }
    } catch {
      // The parser throws for a day that no month has.
    }
    return null;
  }
}

/** As a list in which each value stands once, which is all that the parser takes. */
function writtenOut(text: string, field: Field): string {
  if (text === '*' || text === '?') return '*';
  const values = text
    .split(',')
    .flatMap((item): (string | number)[] =>
      OF_THE_MONTH.test(item) ? [item] : valuesOf(item, field),
    );
  return [...new Set(values)].join();
}

function valuesOf(item: string, field: Field): number[] {
  const [isRead, first, last, step] = ITEM.exec(item) ?? [];
  if (isRead === undefined || Number(step) === 0)
    throw refuse(say('SCHEDULE_BAD_ITEM', { item, field: field.what }));
  const start = first === undefined ? field.min : numberOf(first, field);
  let end = first === undefined || step !== undefined ? field.max : start;
  if (last !== undefined) end = numberOf(last, field);
  // Sunday is both the first and the last day of the week.
  if (field === WEEKDAY && end === 0 && start > 0) end = 7;
  if (end < start) throw refuse(say('SCHEDULE_BACKWARDS', { item }));
  const values = [];
  for (let value = start; value <= end; value += Number(step ?? 1))
    values.push(field === WEEKDAY ? value % 7 : value);
  return values;
}

function numberOf(text: string, { what, min, max, names = [] }: Field): number {
  const typed = text.toLowerCase();
  const named = names.findIndex((name) => name === typed || name.slice(0, 3) === typed);
  const value = named >= 0 ? min + named : Number(/^\d+$/.exec(typed)?.[0]);
  if (value >= min && value <= max) return value;
  throw refuse(say('SCHEDULE_OUT_OF_RANGE', { item: text, field: what, min, max }));
}
