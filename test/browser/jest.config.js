const { transform, testTimeout } = require('../../jest.config');

module.exports = { testMatch: ['**/*.browser.ts'], transform, testTimeout, maxWorkers: 1 };
