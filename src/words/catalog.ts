import { EFFECTS } from './effects';
import { FINDINGS } from './findings';
import { INPUT } from './input';
import { MAIL } from './mail';
import { MATRIX_FINDINGS } from './matrix-findings';
import { REASONS } from './reasons';
import { REFUSALS } from './refusals';
import { STORED } from './stored';

const PARTS = {
  /** A user's own text, or a message for the operator or a programmer. */
  VERBATIM: ['{text}', '{text}'],
  VERBATIM_INPUT: ['The {#argument} {text}', '{#argument}无效：{text}'],
  /** graphql-js words the English. */
  WRONG_TYPE: ['{text}', '{#argument}的值无效。'],
  SENTENCES: ['{sentences/ }', '{sentences/}'],
  LINES: ['{lines/\n}', '{lines/\n}'],
  TERM: ['{#name}', '{#name}'],
  COUNT: ['{count} {#type}{count||s}', '{count} 个{#type}'],
  EFFECT: ['{what}.', '{what}。'],
  EFFECT_ON: ['{what}: {names}.', '{what}：{names}。'],
  HIDDEN_OTHERS: ['others that you cannot see', '你无权查看的其他对象'],
  ROLE_THROUGH: ['{role} from {group}', '{role}，来自{group}'],
  ROLE_IN: ['{role} in {workspace}', '{role}（{workspace}）'],
} as const;

/**
 * Each sentence of the server: its code, its English and its Chinese. A code and the names of its
 * blanks are public. A blank is written as one of these:
 *
 *   {name}            text, a number, another sentence, or a list of them as "a, b and c"
 *   {name/, }         a list with this separator
 *   {name|is|are}     the word for one, or for several
 *   {#name}           one of the API's names, as `terms.ts` calls it
 *   {@name}           an ISO 8601 time
 *   {^name}           with a capital letter
 */
export const CATALOG = {
  ...PARTS,
  ...REFUSALS,
  ...INPUT,
  ...REASONS,
  ...EFFECTS,
  ...FINDINGS,
  ...MATRIX_FINDINGS,
  ...STORED,
  ...MAIL,
} satisfies Record<string, readonly [english: string, chinese: string]>;
