import { spawnSync } from 'node:child_process';
import { packageFile } from '../../src/platform';

test('a mistyped permission or role does not compile', () => {
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module node20 --types node';
  const args = [
    require.resolve('typescript/bin/tsc'),
    ...flags.split(' '),
    'test/library/typed.ts',
  ];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: packageFile(),
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
