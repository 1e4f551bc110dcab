import { useQuery } from '@apollo/client/react';
import { change } from '../../api/change';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { CredentialsQuery, PersonFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, Muted, nameOf, Time } from '../../ui/values';
import { t } from '../../words';

export const Credentials = graphql(`
  query Credentials(
    $userId: ID!
    $kind: CredentialKind
    $onlyDormant: Boolean
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    credentials(
      userId: $userId
      kind: $kind
      onlyDormant: $onlyDormant
      search: $search
      after: $after
      before: $before
      last: $last
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        id
        kind
        name
        createdAt
        lastUsedAt
        expiresAt
        clientAddress
        isCurrent
      }
    }
  }
`);

export const RevokeCredential = graphql(`
  mutation RevokeCredential($id: ID!) {
    revokeCredential(id: $id)
  }
`);

const RevokeCredentials = graphql(`
  mutation RevokeCredentials($userId: ID!) {
    revokeCredentials(userId: $userId)
  }
`);

type Credential = NonNullable<CredentialsQuery['credentials']>['nodes'][number];

/** One's own need no permission. */
export function useEndingRight(person: PersonFragment) {
  const isOwn = useViewer().me.id === person.id;
  return { on: isOwn ? null : person, needs: ['USER_SUSPEND' as const] };
}

function describe({ kind, name }: Credential): string {
  if (kind === 'API_TOKEN') return name;
  return name === 'password' ? t('With a password') : t('With single sign-on');
}

interface Props {
  person: PersonFragment;
  /** For a page that lists the API tokens apart. */
  onlySignIns?: boolean;
}

export function CredentialsSection({ person, onlySignIns }: Props) {
  const address = useListAddress('credentials.');
  const query = useQuery(Credentials, {
    variables: { ...address.variables, userId: person.id, kind: onlySignIns ? 'SIGN_IN' : null },
  });
  const right = useEndingRight(person);
  return (
    <Section
      title={onlySignIns ? t('Sign-ins') : t('Sign-ins and tokens')}
      lead={t('Where {name} is signed in. End what should not be there.', { name: nameOf(person) })}
      actions={
        <Action
          {...right}
          label={right.on ? t('End all') : t('End all others')}
          title={t('End the sign-ins and tokens of {name}?', { name: nameOf(person) })}
          tone="danger"
          isFinal
          change={() => change(RevokeCredentials, { userId: person.id })}
          done={({ revokeCredentials: count }) => t('Ended: {count}.', { count: count ?? 0 })}
        >
          <p>{t('API tokens end too, and the scripts that use them stop working at once.')}</p>
        </Action>
      }
    >
      <PagedTable
        noun={t('sign-ins and tokens')}
        short
        empty={t('There is no sign-in or token.')}
        query={query}
        list={({ credentials }) => credentials}
        address={address}
        rowKey={({ id }) => id}
        columns={{
          [t('Name')]: (credential) => (
            <>
              {describe(credential)} {credential.isCurrent && <Badge value="CURRENT" />}
              {credential.kind === 'API_TOKEN' && <Badge value="API_TOKEN" />}
            </>
          ),
          [t('IP address')]: ({ clientAddress }) => clientAddress ?? <Muted>{t('Unknown')}</Muted>,
          [t('Created')]: ({ createdAt }) => <Time at={createdAt} />,
          [t('Last used')]: ({ lastUsedAt }) => <Time at={lastUsedAt} />,
          [t('Expires')]: ({ expiresAt }) => <Time at={expiresAt} />,
        }}
        actions={({ id, kind, name, isCurrent }) =>
          !isCurrent && (
            <Action
              {...right}
              label={t('End it')}
              title={kind === 'API_TOKEN' ? t('Revoke {name}?', { name }) : t('End this sign-in?')}
              tone="danger"
              isFinal={kind === 'API_TOKEN'}
              change={() => change(RevokeCredential, { id })}
              done={t('Ended: {count}.', { count: 1 })}
            >
              <p>{t('Whoever uses it is refused from their next request on.')}</p>
            </Action>
          )
        }
      />
    </Section>
  );
}
