import { FINDINGS } from './findings';
import { BLANK, type Code, type Sentence } from './sentence';
import { STORED } from './stored';

// No sentence of the server is this long, and a user's reason can be.
const MAX_LENGTH = 1000;

const FORMS = Object.entries({ ...STORED, ...FINDINGS }).map(([code, [english]]) => {
  const source = english
    .replace(/[.()]/g, '\\$&')
    .replace(BLANK, (_blank, _mark, name: string, _separator, one?: string, several?: string) =>
      one === undefined ? `(?<${name}>.+)` : `(?:${one}|${several ?? ''})`,
    );
  return { code: code as Code, pattern: new RegExp(`^${source}$`) };
});

/** For a record that holds text alone. Null if the text is a person's own. */
export function storedSentence(text: string | null): Sentence | null {
  if (text === null || text.length > MAX_LENGTH) return null;
  for (const { code, pattern } of FORMS) {
    const found = pattern.exec(text);
    if (found) return { code, parameters: { ...found.groups } };
  }
  return null;
}
