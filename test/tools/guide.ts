import { readFileSync } from 'node:fs';
import { transformSync } from '@swc/core';
import { packageFile } from '../../src/platform';

const text = readFileSync(packageFile('docs/frontend.md'), 'utf8');

/** The code blocks of the frontend guide, in order. */
export const GUIDE_BLOCKS = [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(
  ([, language, code]) => ({ language, code }),
);

export const guideCode = (language: string) =>
  GUIDE_BLOCKS.filter((block) => block.language === language).map(({ code }) => code);

/** What one of the guide's modules exports, so that what it recommends is what is tested. */
export function guideModule(name: string) {
  const source = guideCode('js').find((code) => code.includes(`export function ${name}`));
  const { code } = transformSync(source, { module: { type: 'commonjs' } });
  const exported = {};
  new Function('exports', 'require', code)(exported, require);
  return exported[name];
}
