const INVISIBLE = /\p{Variation_Selector}|\u200B|\u200C|\u200D|\u2060|\uFEFF|\u00AD/gu;
const FULL_WIDTH = /[\uFF01-\uFF5E]/g;
const WRAPPED = /^(\*\*|__|[*_`"'])(.+)\1$/;

/** The text without what only styles it: letter case, width, spacing, emphasis and quotes. */
export function plain(text: string): string {
  const line = text
    .replace(INVISIBLE, '')
    // Not the whole text: NFKC would also turn the footnote mark ¹ into 1, a yes.
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
  return WRAPPED.exec(line)?.[2]?.trim() ?? line;
}

export function isBlank(text: string): boolean {
  return plain(text) === '';
}

/** Equal for `Global Admin`, `global_admin` and `GlobalAdmin`. */
export function nameKey(text: string): string {
  return plain(text).replace(/[\s_\p{Dash}]/gu, '');
}
