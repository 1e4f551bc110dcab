import { IntlMessageFormat } from 'intl-messageformat';
import { createElement, Fragment, type ReactNode } from 'react';
import { CHINESE, type Text } from './chinese';

export const LANGUAGES = { en: 'English', 'zh-CN': '简体中文' };
export type Language = keyof typeof LANGUAGES;

const KEY = 'permatrix.language';

function preferredLanguage(): Language {
  const wishes = [localStorage.getItem(KEY) ?? '', ...navigator.languages];
  return wishes
    .find((wish) => /^(en|zh)\b/i.test(wish))
    ?.toLowerCase()
    .startsWith('zh')
    ? 'zh-CN'
    : 'en';
}

export const language = preferredLanguage();

export const apiLanguage = language === 'en' ? 'EN' : 'ZH_CN';
export const otherLanguage = language === 'en' ? 'zh-CN' : 'en';

/** The page loads again, so that a text may be translated once, wherever it stands. */
export function switchLanguage(): void {
  localStorage.setItem(KEY, otherLanguage);
  location.reload();
}

const formats = new Map<Text, IntlMessageFormat>();

function formatOf(text: Text): IntlMessageFormat {
  const format =
    formats.get(text) ?? new IntlMessageFormat(language === 'en' ? text : CHINESE[text], language);
  formats.set(text, format);
  return format;
}

export function t(text: Text, values?: Record<string, string | number | boolean>): string {
  return formatOf(text).format(values) as string;
}

/** For a sentence with elements in it. A `<tag>` in the text takes a function of its content. */
export function rich(
  text: Text,
  values: Record<string, ReactNode | ((content: ReactNode[]) => ReactNode)>,
): ReactNode {
  return createElement(Fragment, null, ...[formatOf(text).format<ReactNode>(values)].flat());
}

export function listed(items: string[]): string {
  return new Intl.ListFormat(language === 'en' ? 'en-GB' : language).format(items);
}

/** The browser's own kind of English, for its order of day and month. */
export const timeFormat = new Intl.DateTimeFormat(
  navigator.languages.find((wish) => language === 'en' && wish.startsWith('en')) ?? language,
  {
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  },
);
