import { useViewer } from '../api/viewer';
import { t } from '../words';
import { titleOf } from '../words/names';
import { Select } from './fields';
import type { ListAddress } from './list-address';

interface FilterProps {
  address: ListAddress;
  name: string;
  label: string;
  /** By value. The empty value is the default. */
  options: [value: string, text: string][];
}

export function Filter({ address, name, label, options }: FilterProps) {
  return (
    <Select
      label={label}
      value={address.get(name)}
      onChange={({ target }) => address.set({ [name]: target.value })}
    >
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </Select>
  );
}

/** All, or one of an enum's values. */
export const allOr = (values: readonly string[]): FilterProps['options'] => [
  ['', t('All')],
  ...values.map((value): [string, string] => [value, titleOf(value)]),
];

const BY_NAME = { text: t('Name, A to Z'), field: 'NAME', direction: 'ASC' } as const;
const ORDERS = new Map([
  ['', BY_NAME],
  ['-name', { text: t('Name, Z to A'), field: 'NAME', direction: 'DESC' }],
  ['-created', { text: t('Newest first'), field: 'CREATED_AT', direction: 'DESC' }],
  ['created', { text: t('Oldest first'), field: 'CREATED_AT', direction: 'ASC' }],
  ['-updated', { text: t('Last changed first'), field: 'UPDATED_AT', direction: 'DESC' }],
] as [
  string,
  { text: string; field: 'NAME' | 'CREATED_AT' | 'UPDATED_AT'; direction: 'ASC' | 'DESC' },
][]);

export function orderOf(address: ListAddress) {
  const { field, direction } = ORDERS.get(address.get('sort')) ?? BY_NAME;
  return { field, direction };
}

export function SortFilter({ address }: { address: ListAddress }) {
  const options = [...ORDERS].map(([value, { text }]): [string, string] => [value, text]);
  return <Filter address={address} name="sort" label={t('Sort')} options={options} />;
}

export function ownerOf(address: ListAddress) {
  const owner = address.given('owner');
  return owner === 'none' ? { ownerless: true } : { ownerId: owner };
}

export function OwnerFilter({ address }: { address: ListAddress }) {
  const options = new Map([
    ['', t('Anyone')],
    [useViewer().me.id, t('Me')],
    ['none', t('Nobody')],
  ]);
  // A link from the access review names someone else.
  if (!options.has(address.get('owner'))) options.set(address.get('owner'), t('One person'));
  return <Filter address={address} name="owner" label={t('Owner')} options={[...options]} />;
}
