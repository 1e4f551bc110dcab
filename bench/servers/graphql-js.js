// The product with the executor of graphql-js in place of its own.
const assert = require('node:assert/strict');
const executor = require('../../dist/src/server/graphql-executor');

assert.deepEqual(Object.keys(executor), ['execute']);
executor.execute = require('graphql').execute;
require('../../dist/src/cli/main');
