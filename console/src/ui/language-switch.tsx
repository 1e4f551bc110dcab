import { language, LANGUAGES, switchLanguage } from '../words';

/** Names the other language in that language, for someone who cannot read this one. */
export function LanguageSwitch() {
  const other = language === 'en' ? 'zh-CN' : 'en';
  return (
    <button type="button" className="quiet" lang={other} onClick={() => switchLanguage(other)}>
      {LANGUAGES[other]}
    </button>
  );
}
