import type { PersonFragment } from '../../generated/graphql';
import { Filter } from '../../ui/filters';
import type { ListAddress } from '../../ui/list-address';
import { Picker } from '../../ui/picker';
import { HIDDEN, nameOf, PersonLink } from '../../ui/values';
import { t } from '../../words';

export function itemFilterOf(address: ListAddress) {
  const findings = address.oneOf('findings', ['some', 'none']);
  return {
    search: address.given('search'),
    workspaceId: address.given('workspace'),
    hasFindings: findings && findings === 'some',
  };
}

export function ItemFilters({ address }: { address: ListAddress }) {
  return (
    <>
      <Picker
        type="Workspace"
        label={t('Workspace')}
        none={t('All')}
        value={address.get('workspace')}
        onPick={(choice) => address.set({ workspace: choice?.id ?? '' })}
      />
      <Filter
        address={address}
        name="findings"
        label={t('Findings')}
        options={[
          ['', t('All')],
          ['some', t('With findings')],
          ['none', t('Without findings')],
        ]}
      />
    </>
  );
}

/** With their address, since two people can have one name. */
export function Holder({ user }: { user: PersonFragment | null }) {
  if (!user) return HIDDEN;
  return (
    <>
      <PersonLink person={user} />
      {user.email && user.email !== nameOf(user) && <div className="muted">{user.email}</div>}
    </>
  );
}
