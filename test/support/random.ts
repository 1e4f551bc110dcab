import fc from 'fast-check';

/** The number of random runs: `deep` under `npm run test:deep`, and otherwise `quick`. */
export const runs = (quick, deep) => (process.env.TEST_DEPTH === 'deep' ? deep : quick);

// `fc.gen` searches a list of all arguments that it has had, so those must be few.
const upTo = (max) => fc.noBias(fc.nat(max));

/** A whole number below `limit`, drawn with `fc.gen`. */
export const drawBelow = (draw, limit) => draw(upTo, limit - 1);
