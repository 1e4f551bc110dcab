import fc from 'fast-check';
import { cleanSchedule } from '../../src/features/plans/cron';
import { cleanTimezone, nextRunAfter } from '../../src/features/plans/schedule';
import { HOUR, MINUTE } from './support';

function firings(schedule, zone, from, count) {
  const times = [];
  for (let now = Date.parse(from); times.length < count; times.push(now))
    now = nextRunAfter(now, cleanSchedule(schedule), zone);
  return times.map((time) => new Date(time).toISOString().slice(0, 16));
}

test.each([
  [
    'weekdays',
    '30 2 * * 1-5',
    'Asia/Shanghai',
    '2027-01-01T00:00Z',
    ['2027-01-03T18:30', '2027-01-04T18:30'],
  ],
  [
    'names',
    '0 9 * jan THU',
    'Asia/Kathmandu',
    '2027-01-25T00:00Z',
    ['2027-01-28T03:15', '2028-01-06T03:15'],
  ],
  [
    'a leap day',
    '0 0 29 2 *',
    'UTC',
    '2027-01-01T00:00Z',
    ['2028-02-29T00:00', '2032-02-29T00:00'],
  ],
  [
    'either day field',
    '0 0 5 * 7',
    'UTC',
    '2027-01-01T00:00Z',
    ['2027-01-03T00:00', '2027-01-05T00:00'],
  ],
  [
    'Sunday by both numbers',
    '0 0 * * 0-7',
    'UTC',
    '2027-01-02T00:00Z',
    ['2027-01-03T00:00', '2027-01-04T00:00'],
  ],
  [
    'a skipped time',
    '30 2 * * *',
    'America/New_York',
    '2027-03-14T00:00Z',
    ['2027-03-14T07:00', '2027-03-15T06:30'],
  ],
  [
    'a repeated time',
    '30 1 * * *',
    'America/New_York',
    '2027-11-07T00:00Z',
    ['2027-11-07T05:30', '2027-11-08T06:30'],
  ],
  [
    'a skipped midnight',
    '0 0 * * *',
    'America/Havana',
    '2025-03-09T00:00Z',
    ['2025-03-09T05:00', '2025-03-10T04:00'],
  ],
  [
    'a skipped day',
    '0 12 * * *',
    'Pacific/Apia',
    '2011-12-29T23:00Z',
    ['2011-12-30T10:00', '2011-12-30T22:00'],
  ],
  [
    'a starred weekday',
    '0 0 1 * */1',
    'UTC',
    '2027-01-02T00:00Z',
    ['2027-02-01T00:00', '2027-03-01T00:00'],
  ],
  [
    'a starred day',
    '0 0 */1 * 1',
    'UTC',
    '2027-01-02T00:00Z',
    ['2027-01-04T00:00', '2027-01-11T00:00'],
  ],
  [
    'odd Mondays',
    '0 0 */2 * 1',
    'UTC',
    '2027-01-02T00:00Z',
    ['2027-01-11T00:00', '2027-01-25T00:00'],
  ],
  ['a shorthand', '@Daily', 'UTC', '2027-01-02T01:00Z', ['2027-01-03T00:00', '2027-01-04T00:00']],
  [
    'the weekend',
    '0 9 * * SAT-SUN',
    'UTC',
    '2027-01-02T10:00Z',
    ['2027-01-03T09:00', '2027-01-09T09:00'],
  ],
  [
    'an hour twice',
    '0 9-17,12 * * *',
    'UTC',
    '2027-01-02T11:00Z',
    ['2027-01-02T12:00', '2027-01-02T13:00'],
  ],
  [
    'Sunday twice',
    '0 0 * * 0,7',
    'UTC',
    '2027-01-02T00:00Z',
    ['2027-01-03T00:00', '2027-01-10T00:00'],
  ],
  [
    'the last day',
    '0 0 L jul,February *',
    'UTC',
    '2027-01-02T00:00Z',
    ['2027-02-28T00:00', '2027-07-31T00:00'],
  ],
  [
    'the second Monday',
    '0 0 * * 1#2',
    'UTC',
    '2027-01-02T00:00Z',
    ['2027-01-11T00:00', '2027-02-08T00:00'],
  ],
  [
    'into a repeated hour',
    '*/5 * * * *',
    'America/New_York',
    '2027-11-07T05:50Z',
    ['2027-11-07T05:55', '2027-11-07T06:00'],
  ],
  [
    'out of a repeated hour',
    '*/5 * * * *',
    'America/New_York',
    '2027-11-07T06:50Z',
    ['2027-11-07T06:55', '2027-11-07T07:00'],
  ],
  [
    'hourly in a repeated hour',
    '30 * * * *',
    'Europe/London',
    '2027-10-31T00:00Z',
    ['2027-10-31T00:30', '2027-10-31T01:30'],
  ],
  // British Columbia has kept UTC-7 all year since 2026.
  [
    'recent zone rules',
    '0 9 * * *',
    'America/Vancouver',
    '2027-01-15T00:00Z',
    ['2027-01-15T16:00', '2027-01-16T16:00'],
  ],
])('%s: "%s" in %s', (_what, schedule, zone, from, expected) => {
  expect(firings(schedule, zone, from, 2)).toEqual(expected);
});

// In the past, where the rules of Node and of the product cannot differ.
const CLOCK_CHANGES = [
  ['America/New_York', '2025-03-09T07:00Z'],
  ['America/New_York', '2025-11-02T06:00Z'],
  ['Europe/London', '2025-03-30T01:00Z'],
  ['Europe/London', '2025-10-26T01:00Z'],
  ['America/Havana', '2025-03-09T05:00Z'],
  ['America/Havana', '2025-11-02T05:00Z'],
  ['Australia/Lord_Howe', '2025-04-05T15:00Z'],
  ['Australia/Lord_Howe', '2025-10-04T15:30Z'],
  ['Antarctica/Troll', '2025-03-30T01:00Z'],
  ['Antarctica/Troll', '2025-10-26T01:00Z'],
];
const STEP = 5 * MINUTE;

/** Watches a clock tick, and notes which of its readings it reaches for the first time. */
function watchClock(timeZone, from, to) {
  const format = new Intl.DateTimeFormat('sv', {
    timeZone,
    dateStyle: 'short',
    timeStyle: 'short',
  });
  const readingAt = (instant) => Date.parse(`${format.format(instant).replace(' ', 'T')}Z`);
  const reached = [];
  let furthest = readingAt(from);
  for (let instant = from + STEP; instant <= to; instant += STEP) {
    while (furthest < readingAt(instant))
      reached.push({ instant, reading: new Date((furthest += STEP)) });
  }
  return reached;
}

test.each(CLOCK_CHANGES)(
  'in %s around %s, a time fires when the clock first reaches it',
  (zone, at) => {
    const change = Date.parse(at);
    const reached = watchClock(zone, change - 4 * HOUR, change + 30 * HOUR);
    const someOf = (values) => fc.subarray(values, { minLength: 1 });
    const nearChange = fc.integer({ min: -3 * 60, max: 3 * 60 });
    fc.assert(
      fc.property(
        someOf([0, 15, 30, 55]),
        someOf([0, 1, 2, 3, 23]),
        nearChange,
        fc.constantFrom(-1, 0, 1),
        (minutes, hours, minutesAway, nudge) => {
          const now = change + minutesAway * MINUTE + nudge;
          const next = reached.find(
            ({ instant, reading }) =>
              instant > now &&
              minutes.includes(reading.getUTCMinutes()) &&
              hours.includes(reading.getUTCHours()),
          );
          expect(nextRunAfter(now, `${minutes} ${hours} * * *`, zone)).toBe(next.instant);
        },
      ),
      { seed: 2027, numRuns: 40 },
    );
  },
);

test.each([
  '',
  '* * * *',
  '* * * * * *',
  '@reboot',
  '60 * * * *',
  '0 24 * * *',
  '*/0 * * * *',
  'H * * * *',
  '0 0 31 2 *',
  '0 0 31 4,6 *',
  'a b c d e',
])('the schedule "%s" is refused with an example', (schedule) => {
  expect(() => cleanSchedule(schedule)).toThrow(/such as "30 2 \* \* 1-5"/);
});

test.each([
  ['*/90 * * * *', 'has a step of 90, but the minute starts again after 60'],
  ['0 22-2 * * *', 'runs backwards'],
  ['0 24 * * *', 'cannot have "24" as its hour, which is from 0 to 23'],
  ['* * * * * *', 'has 6 fields'],
  ['0 0 30 2 *', 'no time that comes'],
])('the refusal of "%s" names its cause', (schedule, cause) => {
  expect(() => cleanSchedule(schedule)).toThrow(cause);
});

// To ICU, BST is the time of Dhaka and CST that of Chicago.
test.each(['', 'Mars/Olympus', '+08:00', 'UTC+8', 'BST', 'cst', 'IST', 'SystemV/EST5'])(
  'the zone "%s" is refused with an example',
  (zone) => expect(() => cleanTimezone(zone)).toThrow(/such as "Asia\/Shanghai"/),
);

test.each([
  [null, 'UTC'],
  ['utc', 'UTC'],
  [' europe/berlin ', 'Europe/Berlin'],
  ['Asia/Kolkata', 'Asia/Kolkata'],
  ['CET', 'CET'],
])('the zone %j is kept as %s', (typed, kept) => expect(cleanTimezone(typed)).toBe(kept));
