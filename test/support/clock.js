// Every test file starts at the same instant, whatever the day on which it runs. Jest loads this
// file first, and so does each process that a test starts, with the shift of its parent.
const START = Date.parse('2026-06-10T09:20:00Z');

const realNow = Date.now;
const shift = Number(process.env.TEST_CLOCK_SHIFT ?? START - realNow());
Date.now = () => realNow() + shift;

// The shift counts from this process's time, so under `faketime` a child needs that too.
const faketime = Object.entries(process.env).filter(([name]) =>
  /^(FAKETIME|LD_PRELOAD)/.test(name),
);

/** The environment that puts another Node process on this clock. */
exports.CLOCK_ENV = {
  ...Object.fromEntries(faketime),
  NODE_OPTIONS: `--require ${JSON.stringify(__filename)}`,
  TEST_CLOCK_SHIFT: String(shift),
};
