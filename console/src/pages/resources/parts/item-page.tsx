import { useQuery } from '@apollo/client/react';
import { useParams } from 'react-router';
import { Loaded, shownData } from '../../../ui/loaded';
import { OfferOnRefusal } from '../../../ui/offer-to-ask';
import { Facts, Page } from '../../../ui/page';
import { PersonLink, Time } from '../../../ui/values';
import { t } from '../../../words';
import { titleOf } from '../../../words/names';
import { WorkspaceLink } from '../../workspaces/workspace-link';
import { ItemActions } from './item-actions';
import type { Details, Kind, Summary } from './kind';

export function ItemPage<Row extends Summary, Item extends Details, Input extends object>({
  kind,
}: {
  kind: Kind<Row, Item, Input>;
}) {
  const { key = '' } = useParams();
  const query = useQuery(kind.item, { variables: { key } });
  const item = shownData(query)?.item;
  const { Actions, More } = kind;
  return (
    <Page
      title={item?.name ?? titleOf(kind.type)}
      lead={item?.description}
      actions={
        item && (
          <>
            {Actions && <Actions item={item} />}
            <ItemActions kind={kind} item={item} />
          </>
        )
      }
    >
      <Loaded query={query} value={item}>
        {(found) => (
          <>
            <Facts
              facts={{
                [t('Key')]: found.key && <code>{found.key}</code>,
                [t('Workspace')]: kind.liesInWorkspace && (
                  <WorkspaceLink workspace={found.workspace} />
                ),
                [t('Owner')]: <PersonLink person={found.owner} />,
                [t('Created')]: found.createdAt && <Time at={found.createdAt} />,
                [t('Changed')]: found.updatedAt && <Time at={found.updatedAt} />,
              }}
            />
            {found.version === null ? (
              <p className="callout info">{t('Its details are hidden from you.')}</p>
            ) : (
              <>
                <Facts facts={kind.facts(found)} />
                {More && <More item={found} />}
              </>
            )}
          </>
        )}
      </Loaded>
      <OfferOnRefusal
        query={query}
        resource={kind.type}
        objectKey={kind.liesInWorkspace ? key : undefined}
      />
    </Page>
  );
}
