import { use } from 'react';
import { mutate } from '../api/client';
import { problemsOf } from '../api/problems';
import { ViewerContext } from '../api/viewer';
import { graphql } from '../generated';
import { LANGUAGES, otherLanguage, switchLanguage } from '../words';
import { notify } from './notices';

const SetLanguage = graphql(`
  mutation SetLanguage($language: Language!) {
    setLanguage(language: $language)
  }
`);

/** Names the other language in that language, for someone who cannot read this one. */
export function LanguageSwitch() {
  const isSignedIn = use(ViewerContext) !== null;

  async function choose() {
    if (isSignedIn)
      await mutate(SetLanguage, { language: otherLanguage === 'en' ? 'EN' : 'ZH_CN' });
    switchLanguage();
  }

  return (
    <button
      type="button"
      className="quiet"
      lang={otherLanguage}
      onClick={() =>
        void choose().catch((error: unknown) => notify(problemsOf(error)[0]?.message ?? ''))
      }
    >
      {LANGUAGES[otherLanguage]}
    </button>
  );
}
