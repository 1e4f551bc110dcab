const INVISIBLE = /\p{Variation_Selector}|\u200B|\u200C|\u200D|\u2060|\uFEFF|\u00AD/gu;
const FULL_WIDTH = /[\uFF01-\uFF5E]/g;
// Not <s> or <del>: what is struck out must not count.
const HTML_EMPHASIS = /<\/?(b|strong|i|em|code)>/gi;
const HTML_SPACE = /<br ?\/?>|&nbsp;/gi;
const WRAPPED = /^(\*\*|__|[*_`"'])(.+)\1$/;

/** The text without what only styles it: letter case, width, spacing, emphasis, a full stop. */
export function plain(text: string): string {
  const line = text
    .replace(INVISIBLE, '')
    .replace(HTML_EMPHASIS, '')
    .replace(HTML_SPACE, ' ')
    // Not the whole text: NFKC would also turn the footnote mark ¹ into 1, a yes.
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/(?<=\p{L})[.。]$/u, '')
    .toLowerCase();
  return WRAPPED.exec(line)?.[2]?.trim() ?? line;
}

export function isBlank(text: string): boolean {
  return plain(text) === '';
}

/** Equal for `Team Lead`, `team_lead` and `TeamLead`. */
export function nameKey(text: string): string {
  return plain(text).replace(/[\s_\p{Dash}]/gu, '');
}
