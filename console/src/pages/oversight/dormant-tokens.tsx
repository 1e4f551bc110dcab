import { useQuery } from '@apollo/client/react';
import { mutate } from '../../api/client';
import type { PersonFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Checkbox } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { nameOf } from '../../ui/values';
import { t } from '../../words';
import { Credentials, RevokeCredential, useEndingRight } from '../access/credentials';

async function revoke(value: Values): Promise<number> {
  const ids = value.all('id');
  for (const id of ids) await mutate(RevokeCredential, { id });
  return ids.length;
}

export function RevokeDormantTokens({ person }: { person: PersonFragment }) {
  return (
    <Action
      {...useEndingRight(person)}
      label={t('Revoke')}
      title={t('Revoke the dormant tokens of {name}?', { name: nameOf(person) })}
      tone="danger"
      isFinal
      run={revoke}
      done={(count) => t('Ended: {count}.', { count })}
    >
      <DormantTokens userId={person.id} />
    </Action>
  );
}

function DormantTokens({ userId }: { userId: string }) {
  const query = useQuery(Credentials, { variables: { userId, onlyDormant: true } });
  return (
    <Loaded query={query} value={query.data?.credentials}>
      {({ nodes }) =>
        nodes.map(({ id, name }) => (
          <Checkbox key={id} label={name} name="id" value={id} defaultChecked />
        ))
      }
    </Loaded>
  );
}
