import { useQuery } from '@apollo/client/react';
import { change } from '../../api/change';
import { graphql } from '../../generated';
import type {
  SecondFactorRule,
  TenantDetailsQuery,
  UpdateTenantInput,
} from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field, Select } from '../../ui/fields';
import { Loaded, shownData } from '../../ui/loaded';
import { Facts, Page } from '../../ui/page';
import { Picker } from '../../ui/picker';
import { PersonLink, Time } from '../../ui/values';
import { t } from '../../words';
import { lifeInWords, titleOf } from '../../words/names';

const TenantDetails = graphql(`
  query TenantDetails {
    tenant {
      id
      slug
      name
      permissions
      version
      secondFactor
      maxTokenDays
      createdAt
      owner {
        ...Person
      }
    }
  }
`);

const UpdateTenant = graphql(`
  mutation UpdateTenant($input: UpdateTenantInput!) {
    updateTenant(input: $input) {
      __typename
    }
  }
`);

const FACTOR_RULES: SecondFactorRule[] = ['OPTIONAL', 'ADMINS', 'EVERYONE'];

export function TenantPage() {
  const query = useQuery(TenantDetails);
  const tenant = shownData(query)?.tenant;
  return (
    <Page
      title={tenant?.name ?? t('Tenant')}
      lead={t('Your organisation. Nothing is shared with other tenants.')}
      actions={tenant && <TenantActions tenant={tenant} />}
    >
      <Loaded query={query} value={tenant}>
        {({ slug, owner, secondFactor, maxTokenDays, createdAt }) => (
          <Facts
            facts={{
              [t('Short name')]: <code>{slug}</code>,
              [t('Owner')]: <PersonLink person={owner} />,
              [t('Second factor')]: titleOf(secondFactor),
              [t('Longest life of a new token')]: lifeInWords(maxTokenDays),
              [t('Created')]: <Time at={createdAt} />,
            }}
          />
        )}
      </Loaded>
    </Page>
  );
}

function TenantActions({ tenant }: { tenant: NonNullable<TenantDetailsQuery['tenant']> }) {
  const { name, version, owner, secondFactor, maxTokenDays } = tenant;
  const update = (input: UpdateTenantInput) =>
    change(UpdateTenant, { input: { ...input, expectedVersion: version } });
  return (
    <>
      <Action
        label={t('Rename')}
        title={t('Rename {name}', { name })}
        on={tenant}
        needs={['TENANT_EDIT']}
        version={version}
        run={(value) => update({ name: value('name') }).make()}
        done={t('The name is changed.')}
      >
        <Field label={t('Name')} name="name" defaultValue={name} required />
      </Action>
      <Action
        label={t('Change owner')}
        title={t('Change the owner of {name}', { name })}
        on={tenant}
        needs={['TENANT_EDIT']}
        change={(value) => update({ ownerId: value('ownerId') })}
        done={t('{name} has a new owner.', { name })}
      >
        <Picker type="User" label={t('New owner')} name="ownerId" except={[owner?.id]} />
      </Action>
      <Action
        label={t('Change sign-in rules')}
        submit={t('Save')}
        title={t('Change the sign-in rules of {name}', { name })}
        on={tenant}
        needs={['TENANT_EDIT']}
        version={version}
        run={(value) =>
          update({
            secondFactor: value('secondFactor') as SecondFactorRule,
            maxTokenDays: value('maxTokenDays') ? Number(value('maxTokenDays')) : null,
          }).make()
        }
        done={t('The rules are changed.')}
      >
        <Select
          label={t('Second factor')}
          name="secondFactor"
          hint={t('Whoever lacks a required one can do nothing with a password but set it up.')}
          defaultValue={secondFactor}
        >
          {FACTOR_RULES.map((rule) => (
            <option key={rule} value={rule}>
              {titleOf(rule)}
            </option>
          ))}
        </Select>
        <Field
          label={t('Longest life of a new token')}
          name="maxTokenDays"
          hint={t('In days. Leave it empty for no limit.')}
          type="number"
          min={1}
          max={3650}
          defaultValue={maxTokenDays ?? ''}
        />
      </Action>
    </>
  );
}
