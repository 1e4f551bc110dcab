const { TestEnvironment } = require('jest-environment-node');

const realNow = Date.now;
const keptByWorker = new Map();

/**
 * Jest gives each test file a sandbox, and would load the product and every library into it anew.
 * That took longer than most tests. Here Node loads them, once for each worker, and only the tests
 * are in the sandbox. So `jest.mock` cannot reach the product: use `jest.spyOn`.
 */
module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    // With the product's own classes, a test's errors are its errors, and both have one clock.
    Object.assign(this.global, { Date, Error, String, keptByWorker, requireOnce: require });
  }

  // Jest is about to note how long the file took.
  handleTestEvent({ name }) {
    if (name === 'teardown') Date.now = realNow;
  }

  async teardown() {
    Date.now = realNow;
    await super.teardown();
  }
};
