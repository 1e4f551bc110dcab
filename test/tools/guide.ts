import { readFileSync } from 'node:fs';
import { packageFile } from '../../src/package-files';

const text = readFileSync(packageFile('docs/frontend.md'), 'utf8');

/** The code blocks of the frontend guide, in order. */
export const GUIDE_BLOCKS = [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(
  ([, language, code]) => ({ language, code }),
);

export const guideCode = (language: string) =>
  GUIDE_BLOCKS.filter((block) => block.language === language).map(({ code }) => code);
