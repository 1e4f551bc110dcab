import { useState } from 'react';
import { change } from '../../api/change';
import { mutate, refreshPage } from '../../api/client';
import { graphql } from '../../generated';
import type { ProfileFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { CodeField, Field, PasswordField } from '../../ui/fields';
import { Section } from '../../ui/page';
import { nameOf } from '../../ui/values';
import { t } from '../../words';
import { FactorSetup } from './factor-setup';

const RemoveSecondFactor = graphql(`
  mutation RemoveSecondFactor($password: String!, $code: String!) {
    removeSecondFactor(password: $password, code: $code)
  }
`);

const ResetSecondFactor = graphql(`
  mutation ResetSecondFactor($userId: ID!, $reason: String!) {
    resetSecondFactor(userId: $userId, reason: $reason) {
      __typename
    }
  }
`);

export function SecondFactorSection({ isOn }: { isOn: boolean }) {
  const [isSettingUp, setSettingUp] = useState(false);
  const close = () => {
    setSettingUp(false);
    void refreshPage();
  };
  const cancel = (
    <button type="button" onClick={close}>
      {t('Cancel')}
    </button>
  );
  const setUp = <button onClick={() => setSettingUp(true)}>{t('Set up a second factor')}</button>;
  return (
    <Section
      title={t('Second factor')}
      lead={
        isOn
          ? t('Signing in with your password also takes a code from your authenticator app.')
          : t('With one, your password alone does not open your account.')
      }
      actions={!isSettingUp && (isOn ? <Remove /> : setUp)}
    >
      {isSettingUp && <FactorSetup onDone={close} aside={cancel} />}
    </Section>
  );
}

function Remove() {
  return (
    <Action
      label={t('Remove second factor')}
      title={t('Remove your second factor?')}
      tone="danger"
      run={(value) =>
        mutate(RemoveSecondFactor, { password: value('password'), code: value('code') })
      }
      done={t('Your second factor is removed.')}
    >
      <p>{t('If your tenant requires one, you will be asked to set up another.')}</p>
      <PasswordField />
      <CodeField />
    </Action>
  );
}

export function ResetFactor({ person }: { person: ProfileFragment }) {
  const name = nameOf(person);
  return (
    <Action
      label={t('Reset second factor')}
      title={t('Reset the second factor of {name}?', { name })}
      tone="danger"
      on={person}
      needs={['USER_DISABLE']}
      change={(value) => change(ResetSecondFactor, { userId: person.id, reason: value('reason') })}
      done={t('{name} no longer has a second factor.', { name })}
    >
      <p>
        {t(
          'Their password alone will open the account. Make sure that it is really they who asked.',
        )}
      </p>
      <Field label={t('Reason')} name="reason" required />
    </Action>
  );
}
