import { quote } from './problem';
import { plain } from './spelling';

// `(tick)` and `(error)` are how Confluence exports its green and red marks.
const YES = new Set([
  ...['allow', 'allowed', 'yes', 'y', 'true', '1', '是', '允许', '允許', '可以', '有'],
  ...['✓', '✔', '✅', '☑', '√', '🗸', '(tick)', '(/)', ':white_check_mark:', ':heavy_check_mark:'],
]);
const NO = new Set([
  ...['deny', 'denied', 'no', 'n', 'false', '0', 'disallow', 'not allowed', 'forbidden'],
  ...['否', '不允许', '不允許', '拒绝', '拒絕', '禁止', '不可以', '无', '無'],
  ...['✗', '✘', '✕', '✖', '❌', '❎', '×', '☐', '🚫', '⛔', '(error)', '(cross)', ':x:'],
]);

/** True for a yes, false for a no, and undefined for anything that would take a guess. */
export function verdictOf(text: string): boolean | undefined {
  const spelling = plain(text);
  // A mark beside its word, as in `✓ allow`, counts when the two agree.
  const parts = spelling.split(' ');
  const isIn = (spellings: Set<string>) =>
    spellings.has(spelling) ||
    (parts.length === 2 && isMarkAndWord(parts) && parts.every((part) => spellings.has(part)));
  if (isIn(YES)) return true;
  return isIn(NO) ? false : undefined;
}

export function isVerdict(text: string): boolean {
  return verdictOf(text) !== undefined;
}

/** Completes "The cell of Case.edit under owner …". */
export function whyNoVerdict(text: string): string {
  const spelling = plain(text);
  const fix = 'Write allow or deny.';
  if (spelling === '') return `is empty. ${fix}`;
  const holds = `holds ${quote(text)}`;
  if (/^([([]?x[)\]]?|☒)$/.test(spelling)) {
    return `${holds}, which means yes to some people and no to others. ${fix}`;
  }
  if (/^[?\uFFFD]+$/.test(spelling)) {
    return `${holds}, perhaps a mark lost in saving. Save as "CSV UTF-8", or write allow or deny.`;
  }
  if (isVerdict(spelling.split(/[ ([【*,]/, 1)[0] ?? '')) {
    return `${holds}, but a cell cannot carry a condition or remark. ${fix}`;
  }
  return `${holds}, which is neither yes nor no. ${fix}`;
}

function isMarkAndWord(parts: string[]): boolean {
  return parts.some((part) => /^\p{S}$/u.test(part));
}
