import { existsSync } from 'node:fs';
import path from 'node:path';

function findRoot(folder: string): string {
  if (existsSync(path.join(folder, 'package.json'))) return folder;
  const parent = path.dirname(folder);
  if (parent === folder) throw new Error('The package.json of permatrix was not found.');
  return findRoot(parent);
}

// The compiled code lies one folder deeper than the source.
const root = findRoot(__dirname);

export function packageFile(...segments: string[]): string {
  return path.join(root, ...segments);
}
