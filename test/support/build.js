const { execFileSync } = require('node:child_process');
const path = require('node:path');

// Tests that start real processes run the compiled code, so it must match the source.
module.exports = () => {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--noCheck'], {
    cwd: path.join(__dirname, '../..'),
    stdio: 'inherit',
  });
};
