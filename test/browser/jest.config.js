const { transform, transformIgnorePatterns, testTimeout } = require('../../jest.config');

module.exports = {
  testMatch: ['**/*.browser.ts'],
  transform,
  transformIgnorePatterns,
  testTimeout,
  maxWorkers: 1,
};
