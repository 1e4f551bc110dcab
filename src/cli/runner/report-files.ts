import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';

const statOf = (file: string) => statSync(file, { bigint: true, throwIfNoEntry: false });

/** Gives a function that lists the files written since now, so that no earlier run's report is sent. */
export function watchReports(patterns: string[]): () => string[] {
  const stamps = () =>
    new Map(
      patterns.flatMap(filesOf).flatMap((file) => {
        const stat = statOf(file);
        return stat?.isFile() ? [[file, `${stat.ino} ${stat.ctimeNs} ${stat.size}`] as const] : [];
      }),
    );
  const before = stamps();
  return () => [...stamps()].flatMap(([file, stamp]) => (before.get(file) === stamp ? [] : file));
}

/** A file, the XML files of a folder, or a path with `*` in any of its names. */
function filesOf(pattern: string): string[] {
  return matches(path.resolve(pattern)).flatMap((found) =>
    statOf(found)?.isDirectory() ? namedIn(found, '*.xml') : found,
  );
}

function matches(pattern: string): string[] {
  if (!pattern.includes('*')) return [pattern];
  return matches(path.dirname(pattern)).flatMap((folder) =>
    namedIn(folder, path.basename(pattern)),
  );
}

function namedIn(folder: string, pattern: string): string[] {
  if (!statOf(folder)?.isDirectory()) return [];
  const source = pattern.replace(/[^\w*]/g, (mark) => `\\${mark}`).replace(/\*+/g, '.*');
  const names = readdirSync(folder).filter((name) => new RegExp(`^${source}$`).test(name));
  return names.sort().map((name) => path.join(folder, name));
}
