import { CATALOG } from './catalog';
import { termInChinese, termInEnglish } from './terms';

export type Language = 'EN' | 'ZH_CN';
export type Code = keyof typeof CATALOG;
export type Parameter = string | number | Sentence | readonly Parameter[];

/** The API's scalar of that name. */
export interface Sentence {
  code: Code;
  parameters: Record<string, Parameter>;
}

type NameOf<Blank> = Blank extends `${'#' | '@' | '^'}${infer Rest}`
  ? NameOf<Rest>
  : Blank extends `${infer Name}${'|' | '/'}${string}`
    ? Name
    : Blank;
type BlanksIn<Text> = Text extends `${string}{${infer Blank}}${infer Rest}`
  ? NameOf<Blank> | BlanksIn<Rest>
  : never;
/** Without those that `filled` adds later. */
type Blanks<C extends Code> = Exclude<BlanksIn<(typeof CATALOG)[C][0]>, 'argument' | 'target'>;

/** A sentence, or just the code of one that has no blanks. */
export type Sayable = Sentence | { [C in Code]: [Blanks<C>] extends [never] ? C : never }[Code];

export const say = <C extends Code>(
  code: C,
  parameters: Record<Blanks<C>, Parameter>,
): Sentence => ({ code, parameters });

export const sentenceOf = (said: Sayable): Sentence =>
  typeof said === 'string' ? { code: said, parameters: {} } : said;

export function filled(said: Sayable, more: Sentence['parameters']): Sentence {
  const { code, parameters } = sentenceOf(said);
  return { code, parameters: { ...parameters, ...more } };
}

export const verbatim = (text: string) => say('VERBATIM', { text });
export const term = (name: string) => say('TERM', { name });
export const lines = (all: readonly Sayable[]) => say('LINES', { lines: all.map(sentenceOf) });

/** One after the other, leaving out what is missing. */
export function together(first: Sayable | undefined, second: Sayable | undefined): Sentence {
  const sentences = [first, second].filter((each) => each !== undefined).map(sentenceOf);
  return sentences.length === 1 && sentences[0] ? sentences[0] : say('SENTENCES', { sentences });
}

const LANGUAGES = {
  EN: {
    column: 0,
    list: new Intl.ListFormat('en-GB'),
    term: termInEnglish,
    time: (iso: string) => new Date(iso).toUTCString(),
  },
  ZH_CN: {
    column: 1,
    list: new Intl.ListFormat('zh-CN'),
    term: termInChinese,
    time: (iso: string) => `${iso.slice(0, 10)} ${iso.slice(11, 19)} UTC`,
  },
} as const;

export const BLANK = /\{([#@^]?)(\w+)(?:\/([^}]*)|\|([^|]*)\|([^}]*))?\}/g;

export function inLanguage(language: Language, said: Sayable): string {
  const { column, list, term, time } = LANGUAGES[language];
  const textOf = (value: Parameter, separator?: string): string => {
    if (typeof value !== 'object') return String(value);
    if ('code' in value) return inLanguage(language, value);
    const items = value.map((item) => textOf(item));
    return separator === undefined ? list.format(items) : items.join(separator);
  };
  const { code, parameters } = sentenceOf(said);
  const fill = (_blank: string, mark: string, name: string, ...forms: (string | undefined)[]) => {
    const [separator, one, several = ''] = forms;
    const value = parameters[name] ?? '';
    if (one !== undefined)
      return Number(Array.isArray(value) ? value.length : value) === 1 ? one : several;
    const text = textOf(value, separator);
    if (mark === '#') return term(text);
    if (mark === '@') return time(text);
    return mark === '^' ? text.charAt(0).toUpperCase() + text.slice(1) : text;
  };
  return CATALOG[code][column].replace(BLANK, fill);
}

export const inEnglish = (said: Sayable) => inLanguage('EN', said);

/** The two fields of a finding or an effect. */
export const worded = (said: Sayable) => ({ message: inEnglish(said), sentence: sentenceOf(said) });
