// Otherwise graphql-js looks for a second copy of itself at each check of a type, which is slow.
process.env.NODE_ENV = 'production';

const { dependencies, devDependencies } = require('./package.json');

const libraries = Object.keys({ ...dependencies, ...devDependencies }).filter(
  (name) => !/jest|^@swc|^typescript$/.test(name),
);

module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts', ...(process.env.TEST_DEPTH === 'deep' ? ['**/*.deep.ts'] : [])],
  // The product and the libraries are loaded once for each worker. See test/support/environment.js.
  testEnvironment: `${__dirname}/test/support/environment.js`,
  transform: {
    [`/node_modules/(${libraries.join('|')})/.+\\.[cm]?js$`]: `${__dirname}/test/support/load-once.js`,
    '\\.ts$': `${__dirname}/test/support/load-once.js`,
  },
  transformIgnorePatterns: [],
  globalSetup: '<rootDir>/test/support/build.js',
  setupFiles: [
    '<rootDir>/test/support/clock.js',
    ...(process.env.STATEMENTS_DIR ? ['<rootDir>/test/query-plans/record.ts'] : []),
  ],
  testTimeout: 120_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: '2GB',
};
