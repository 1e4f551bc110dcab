const { testEnvironment, transform, testTimeout } = require('../../jest.config');

module.exports = {
  testMatch: ['**/*.browser.ts'],
  testEnvironment,
  transform,
  transformIgnorePatterns: [],
  testTimeout,
  maxWorkers: 1,
};
