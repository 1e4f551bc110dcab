import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { inLanguage, say } from '../../../src/words';
import type { Change, Effect } from '../api/change';
import { apiLanguage, listed, t } from '../words';
import { useFormValues, type Values } from './form';

const LOOK_EVERY_MS = 250;
// Only whether these are filled in bears on a change, not what they say.
const PROSE = ['name', 'description', 'reason'];

/** Makes a dry run of the form's change, and another whenever its fields have settled on other values. */
export function Effects({ changeOf }: { changeOf: (values: Values) => Change }) {
  const valuesNow = useFormValues();
  const [answer, setAnswer] = useState<Effect[] | 'refused'>();
  const fields = useRef<{ latest?: string; asked?: string }>({});

  const look = useEffectEvent(() => {
    const values = valuesNow();
    const now = JSON.stringify(
      values.entries.map(([name, value]) => (PROSE.includes(name) ? value !== '' : value)),
    );
    const seen = fields.current;
    const hasSettled = now === (seen.latest ?? now);
    seen.latest = now;
    if (now === seen.asked) return;
    setAnswer(undefined);
    seen.asked = hasSettled ? now : undefined;
    if (!hasSettled) return;
    void changeOf(values)
      .preview()
      .catch(() => 'refused' as const)
      .then((found) => seen.asked === now && setAnswer(found));
  });
  useEffect(() => {
    const first = setTimeout(look);
    const timer = setInterval(look, LOOK_EVERY_MS);
    return () => {
      clearTimeout(first);
      clearInterval(timer);
    };
  }, []);

  return (
    <section aria-label={t('What this changes')} aria-live="polite" aria-busy={!answer}>
      <Answer answer={answer} />
    </section>
  );
}

function Answer({ answer }: { answer: Effect[] | 'refused' | undefined }) {
  if (!answer) return <p className="muted">{t('Checking what this changes…')}</p>;
  if (answer === 'refused')
    return (
      <p className="muted">
        {t('No preview: the form is not complete, or the change would be refused.')}
      </p>
    );
  if (answer.length === 0)
    return (
      <p className="muted">
        {t('It changes no role, owner or credential, and stops nothing that you can see.')}
      </p>
    );
  return (
    <div className="callout warn">
      <div>
        <strong>{t('What this changes')}</strong>
        <ul>
          {answer.map(({ kind, count, names }) => (
            <li key={kind}>
              {inLanguage(apiLanguage, say(kind, { count }))}
              {names.length > 0 && ` (${listed(names)})`}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
