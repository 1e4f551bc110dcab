import { readdirSync, readFileSync } from 'node:fs';
import { concatAST, parse, Source, type DocumentNode } from 'graphql';
import { packageFile } from './package-files';

let sdl: DocumentNode | undefined;

/** All of `schema/`, as one document. */
export function schemaFiles(): DocumentNode {
  return (sdl ??= concatAST(
    readdirSync(packageFile('schema'))
      .filter((name) => name.endsWith('.graphql'))
      .sort()
      .map((name) => parse(new Source(readFileSync(packageFile('schema', name), 'utf8'), name))),
  ));
}
