import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** The same for statements that differ only in their numbers, or in the length of a list. */
export const shapeOf = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/\?(, \?)+/g, '?')
    .replace(/LIMIT \d+/g, 'LIMIT ?')
    .trim();

/** One example of each shape that `record.ts` noted. */
export function recordedIn(folder) {
  const all = readdirSync(folder)
    .flatMap((file) => readFileSync(path.join(folder, file), 'utf8').trim().split('\n'))
    .map((line) => JSON.parse(line));
  return [...new Map(all.map((statement) => [shapeOf(statement.text), statement])).values()];
}
