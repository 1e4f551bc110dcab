import { change } from '../../api/change';
import { useViewer } from '../../api/viewer';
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
const LIFETIMES = [30, 90, 365];

export function ExpiryField() {
  const maxDays = useViewer().tenant?.maxTokenDays ?? Infinity;
  return (
    <Select label={t('Expires')} name="days" defaultValue={maxDays > 90 ? '90' : ''}>
      {LIFETIMES.filter((days) => days < maxDays).map((days) => (
        <option key={days} value={days}>
          {days === 365 ? t('In a year') : t('In {days} days', { days })}
        </option>
      ))}
      <option value="">
        {maxDays === Infinity ? t('Never') : t('In {days} days', { days: maxDays })}
      </option>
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
