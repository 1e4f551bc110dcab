import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { StartSecondFactorMutation } from '../../generated/graphql';
import { CodeField, PasswordField } from '../../ui/fields';
import { Form, type Values } from '../../ui/form';
import { QrCode } from '../../ui/qr-code';
import { t } from '../../words';

const StartSecondFactor = graphql(`
  mutation StartSecondFactor($password: String!) {
    startSecondFactor(password: $password) {
      secret
      uri
    }
  }
`);

const ConfirmSecondFactor = graphql(`
  mutation ConfirmSecondFactor($code: String!) {
    confirmSecondFactor(code: $code)
  }
`);

interface Props {
  onDone: () => void;
  /** The way out of the first two steps. */
  aside: ReactNode;
}

/** Three steps: the password, the app's first code, and the recovery codes. */
export function FactorSetup({ onDone, aside }: Props) {
  const [setup, setSetup] = useState<StartSecondFactorMutation['startSecondFactor']>(null);
  const [codes, setCodes] = useState<string[] | null>(null);

  async function start(value: Values) {
    setSetup((await mutate(StartSecondFactor, { password: value('password') })).startSecondFactor);
  }

  async function confirm(value: Values) {
    setCodes((await mutate(ConfirmSecondFactor, { code: value('code') })).confirmSecondFactor);
  }

  if (codes) return <RecoveryCodes codes={codes} onDone={onDone} />;
  return (
    <div className="factor-setup">
      {setup ? (
        <Form key="code" submit={t('Turn on')} onSubmit={confirm} aside={aside}>
          <p>{t('Scan this with an authenticator app, then enter the code that it shows.')}</p>
          <QrCode text={setup.uri} label={t('QR code for an authenticator app')} />
          <p>
            {t('Key to type in, if you cannot scan')}
            <br />
            <code>{setup.secret.replace(/.{4}(?!$)/g, '$& ')}</code>
          </p>
          <CodeField hint={t('Your other sign-ins will end.')} inputMode="numeric" autoFocus />
        </Form>
      ) : (
        <Form key="password" submit={t('Continue')} onSubmit={start} aside={aside}>
          <PasswordField />
        </Form>
      )}
    </div>
  );
}

function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => void }) {
  return (
    <div className="factor-setup">
      <p role="status" className="callout good">
        {t(
          'Your second factor is on. Keep these recovery codes safe: each works once in place of the app, and they are not shown again.',
        )}
      </p>
      <ul className="recovery-codes" aria-label={t('Recovery codes')}>
        {codes.map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <div className="actions">
        <button className="primary" onClick={onDone} autoFocus>
          {t('I have saved them')}
        </button>
      </div>
    </div>
  );
}
