import { skipToken, useQuery } from '@apollo/client/react';
import { graphql } from '../../../generated';
import { Picker } from '../../../ui/picker';
import { t } from '../../../words';

const ServiceChoices = graphql(`
  query ServiceChoices($id: ID!) {
    workspace(id: $id) {
      id
      serviceAccounts(first: 100) {
        nodes {
          id
          name
        }
      }
    }
  }
`);

/** Offers people, and the workspace's service accounts to a viewer who may read the workspace. */
export function OwnerPicker({ ownerId, workspaceId }: { ownerId?: string; workspaceId?: string }) {
  const { data } = useQuery(
    ServiceChoices,
    workspaceId ? { variables: { id: workspaceId } } : skipToken,
  );
  const accounts = (data?.workspace?.serviceAccounts?.nodes ?? [])
    .filter(({ id }) => id !== ownerId)
    .map(({ id, name }) => ({ id, text: t('{name} (service account)', { name }) }));
  return (
    <Picker
      type="User"
      label={t('New owner')}
      name="ownerId"
      hint={workspaceId && t('A member of its workspace.')}
      except={[ownerId]}
      extra={accounts}
    />
  );
}
