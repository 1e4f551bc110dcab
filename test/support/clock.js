// Every test file starts at the same instant, whatever the day on which it runs. Jest loads this
// file first, and so does each process that a test starts, with the shift of its parent.
const START = Date.parse('2026-06-10T09:20:00Z');

const realNow = Date.now;
const shift = Number(process.env.TEST_CLOCK_SHIFT ?? START - realNow());
Date.now = () => realNow() + shift;

/** The environment that puts another Node process on this clock. */
exports.CLOCK_ENV = {
  NODE_OPTIONS: `--require ${JSON.stringify(__filename)}`,
  TEST_CLOCK_SHIFT: String(shift),
};
