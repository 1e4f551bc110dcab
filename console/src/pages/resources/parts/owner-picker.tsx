import { skipToken, useQuery } from '@apollo/client/react';
import { graphql } from '../../../generated';
import type { Holder } from '../../../ui/action';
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

interface Props {
  ownerId?: string;
  workspace?: Holder | null;
}

/** A viewer who may read the workspace is offered just its members, service accounts included. */
export function OwnerPicker({ ownerId, workspace }: Props) {
  const workspaceId = workspace?.permissions.includes('WORKSPACE_READ') ? workspace.id : undefined;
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
      hint={workspace ? t('A member of its workspace.') : undefined}
      workspaceId={workspaceId}
      except={[ownerId]}
      extra={accounts}
    />
  );
}
