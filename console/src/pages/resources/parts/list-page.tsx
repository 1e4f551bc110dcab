import { useQuery } from '@apollo/client/react';
import { LiveRuns } from '../../../api/live-runs';
import { orderOf, OwnerFilter, ownerOf, SortFilter } from '../../../ui/filters';
import { useListAddress } from '../../../ui/list-address';
import { OfferOnRefusal } from '../../../ui/offer-to-ask';
import { Page } from '../../../ui/page';
import { PagedTable } from '../../../ui/paged-table';
import { Picker } from '../../../ui/picker';
import { ObjectLink, PersonLink } from '../../../ui/values';
import { t } from '../../../words';
import { WorkspaceLink } from '../../workspaces/workspace-link';
import { Create } from './create';
import type { Details, Kind, Summary } from './kind';

export function ListPage<Row extends Summary, Item extends Details, Input extends object>({
  kind,
}: {
  kind: Kind<Row, Item, Input>;
}) {
  const { type, title, liesInWorkspace = false, Filters, RowActions } = kind;
  const address = useListAddress();
  const workspaceId = address.given('workspace');
  const query = useQuery(kind.list, {
    variables: {
      ...address.variables,
      ...ownerOf(address),
      ...kind.filterOf?.(address),
      orderBy: orderOf(address),
      workspaceId,
    },
  });
  const noun = title.toLowerCase();
  return (
    <Page title={title} lead={kind.lead} actions={<Create kind={kind} workspaceId={workspaceId} />}>
      {kind.showsRuns && <LiveRuns query={query} />}
      <PagedTable
        noun={noun}
        empty={t('There are no such {noun} that you may see.', { noun })}
        query={query}
        list={({ list }) => list}
        address={address}
        rowKey={({ id }) => id}
        filters={
          <>
            {liesInWorkspace && (
              <Picker
                type="Workspace"
                label={t('Workspace')}
                none={t('All')}
                value={workspaceId ?? ''}
                onPick={(choice) => address.set({ workspace: choice?.id ?? '' })}
              />
            )}
            {Filters && <Filters address={address} />}
            <OwnerFilter address={address} />
            <SortFilter address={address} />
          </>
        }
        columns={{
          [t('Name')]: (row) => <ObjectLink type={type} to={row} />,
          [t('Key')]: type !== 'NotificationReceiver' && (({ key }) => <code>{key}</code>),
          [t('Workspace')]:
            liesInWorkspace && (({ workspace }) => <WorkspaceLink workspace={workspace} />),
          ...kind.columns,
          [t('Owner')]: ({ owner }) => <PersonLink person={owner} />,
        }}
        actions={RowActions && ((row) => <RowActions item={row} />)}
      />
      {workspaceId && <OfferOnRefusal query={query} resource={type} workspaceId={workspaceId} />}
    </Page>
  );
}
