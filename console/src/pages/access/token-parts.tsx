import { change } from '../../api/change';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Select } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { t } from '../../words';

// What a person's tokens and a service account's share.

const RevokeApiToken = graphql(`
  mutation RevokeApiToken($id: ID!) {
    revokeApiToken(id: $id) {
      id
    }
  }
`);

const DAY_MS = 86_400_000;

export function ExpiryField() {
  return (
    <Select label={t('Expires')} name="days" defaultValue="90">
      <option value="30">{t('In {days} days', { days: 30 })}</option>
      <option value="90">{t('In {days} days', { days: 90 })}</option>
      <option value="365">{t('In a year')}</option>
      <option value="">{t('Never')}</option>
    </Select>
  );
}

export function expiryOf(value: Values): string | null {
  const days = Number(value('days'));
  return days ? new Date(Date.now() + days * DAY_MS).toISOString() : null;
}

export function RevokeToken({ id, name }: { id: string; name: string }) {
  return (
    <Action
      label={t('Revoke')}
      tone="danger"
      isFinal
      title={t('Revoke {name}?', { name })}
      change={() => change(RevokeApiToken, { id })}
      done={t('{name} is revoked.', { name })}
    >
      <p>{t('Scripts that use this token stop working at once.')}</p>
    </Action>
  );
}
