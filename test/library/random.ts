/** fast-check's settings: the same few cases each time, or many more with `TEST_DEPTH=deep`. */
export const runs = (numRuns) =>
  process.env.TEST_DEPTH === 'deep' ? { numRuns: numRuns * 15, seed: 23 } : { numRuns, seed: 23 };
