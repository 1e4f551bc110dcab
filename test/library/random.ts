/** fast-check's settings: the same few cases each time, or many new ones with `TEST_DEPTH=deep`. */
export const runs = (numRuns) =>
  process.env.TEST_DEPTH === 'deep' ? { numRuns: numRuns * 15 } : { numRuns, seed: 23 };
