import fc from 'fast-check';
import { formatInstant } from '../../src/platform';

const DAY = 86_400_000;

test('an instant is written as toISOString writes it', () => {
  const nearMidnight = fc
    .tuple(fc.integer({ min: -5, max: 30_000 }), fc.integer({ min: -1, max: 1 }))
    .map(([day, offset]) => day * DAY + offset);
  const anyTime = fc.date({ noInvalidDate: true }).map((date) => date.getTime());
  fc.assert(
    fc.property(fc.oneof(nearMidnight, anyTime), (time) => {
      expect(formatInstant(time)).toBe(new Date(time).toISOString());
    }),
    { seed: 1, numRuns: 10_000 },
  );
});
