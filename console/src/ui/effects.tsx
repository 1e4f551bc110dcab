import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Change, Effect } from '../api/change';
import type { EffectKind } from '../generated/graphql';
import { listed, t } from '../words';
import type { Text } from '../words/chinese';
import { useFormValues, type Values } from './form';

const SENTENCES: Record<EffectKind, Text> = {
  ROLE_GIVEN: '{count, plural, one {# role is given} other {# roles are given}}',
  ROLE_TAKEN: '{count, plural, one {# role is taken away} other {# roles are taken away}}',
  OWNER_CHANGED:
    '{count, plural, one {# object gets another owner} other {# objects get another owner}}',
  OWNER_LOST:
    '{count, plural, one {# object is left without an owner} other {# objects are left without an owner}}',
  PLAN_STOPPED: '{count, plural, one {# plan stops running} other {# plans stop running}}',
  GATEKEEPER_STOPPED:
    '{count, plural, one {# gatekeeper stops working} other {# gatekeepers stop working}}',
  URL_REPLACED:
    '{count, plural, one {# gatekeeper loses its former URL} other {# gatekeepers lose their former URLs}}',
  RECEIVER_UNLINKED:
    '{count, plural, one {# receiver leaves a plan or gatekeeper} other {# receivers leave a plan or gatekeeper}}',
  RECEIVER_STOPPED:
    '{count, plural, one {# receiver gets no more results} other {# receivers get no more results}}',
  RUN_ABANDONED:
    '{count, plural, one {# run cannot be finished} other {# runs cannot be finished}}',
  INVITATION_ENDED:
    '{count, plural, one {# invitation stops working} other {# invitations stop working}}',
  CREDENTIAL_ENDED:
    '{count, plural, one {# sign-in or API token ends} other {# sign-ins or API tokens end}}',
};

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
              {t(SENTENCES[kind], { count })}
              {names.length > 0 && ` (${listed(names)})`}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
