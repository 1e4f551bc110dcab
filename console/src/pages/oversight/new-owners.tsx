import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { Link } from 'react-router';
import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { InfoDialog } from '../../ui/dialog';
import { Loaded } from '../../ui/loaded';
import { nameOf, PATHS, type OwnedType } from '../../ui/values';
import { listed, t } from '../../words';
import { countInWords } from './holdings';

const ObjectsNeedingOwner = graphql(`
  query ObjectsNeedingOwner($ownerId: ID) {
    objectsNeedingOwner(ownerId: $ownerId) {
      type
      workspaceId
      workspaceKey
      count
      mayAct
      whoCanAct {
        ...Person
      }
    }
  }
`);

const AskForNewOwners = graphql(`
  mutation AskForNewOwners($ownerId: ID) {
    askForNewOwners(ownerId: $ownerId)
  }
`);

/** Without `ownerId`, it is about the objects that have no owner. */
export function WhoCanAct({ ownerId }: { ownerId?: string }) {
  if (!useViewer().may('USER_CERTIFY')) return <WithoutMail ownerId={ownerId} />;
  return (
    <Action
      label={t('Who can act?')}
      title={t('Who can give them a new owner?')}
      submit={t('Tell them by mail')}
      run={() => mutate(AskForNewOwners, { ownerId })}
      done={({ askForNewOwners: count }) =>
        t('{count, plural, one {# person gets} other {# people get}} a mail.', {
          count: count ?? 0,
        })
      }
    >
      <Places ownerId={ownerId} />
    </Action>
  );
}

function WithoutMail({ ownerId }: { ownerId?: string }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t('Who can act?')}
      </button>
      {isOpen && (
        <InfoDialog title={t('Who can give them a new owner?')} onClose={() => setOpen(false)}>
          <Places ownerId={ownerId} />
        </InfoDialog>
      )}
    </>
  );
}

function Places({ ownerId }: { ownerId?: string }) {
  const query = useQuery(ObjectsNeedingOwner, { variables: { ownerId } });
  return (
    <Loaded query={query} value={query.data?.objectsNeedingOwner}>
      {(places) => (
        <ul>
          {places.map(({ workspaceId, workspaceKey: key, count, mayAct, whoCanAct, ...place }) => {
            const type = place.type as OwnedType;
            const names = listed((whoCanAct ?? []).map(nameOf));
            return (
              <li key={type + key}>
                {t('{objects} in {key}:', { objects: countInWords(type, count), key })}{' '}
                {mayAct ? (
                  <Link to={`${PATHS[type]}?workspace=${workspaceId}&owner=${ownerId ?? 'none'}`}>
                    {t('You can. See them')}
                  </Link>
                ) : (
                  names || (
                    <Link to={`/workspaces/${workspaceId}`}>
                      {t('Nobody can. Give the workspace an admin')}
                    </Link>
                  )
                )}
              </li>
            );
          })}
        </ul>
      )}
    </Loaded>
  );
}
