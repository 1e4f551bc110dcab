import { useQuery } from '@apollo/client/react';
import { useNavigate } from 'react-router';
import { graphql } from '../../generated';
import type { CellChange, VersionFragment } from '../../generated/graphql';
import { useListAddress } from '../../ui/list-address';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { HIDDEN, Muted, NONE, PersonLink, Time } from '../../ui/values';
import { t } from '../../words';
import { fromServer } from '../../words/from-server';
import { ChangedCells } from './changed-cells';
import type { Draft } from './draft';

const MatrixHistory = graphql(`
  query MatrixHistory($after: String, $before: String, $last: Int) {
    matrixVersions(after: $after, before: $before, last: $last) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...Version
      }
    }
  }

  fragment Version on MatrixVersion {
    id
    number
    createdAt
    actorId
    actor {
      ...Person
    }
    reason
    reasonSentence
    followsServer
    cells {
      permission
      column
      allowed
    }
    roleCells {
      permission
      role
      allowed
    }
    changesToRestore {
      permission
      column
      allowed
    }
    roleChangesToRestore {
      permission
      role
      allowed
    }
  }
`);

export function MatrixHistoryPage() {
  const address = useListAddress();
  const { after, before, last } = address.variables;
  const query = useQuery(MatrixHistory, { variables: { after, before, last } });
  return (
    <Page title={t('Matrix history')} lead={t('Each change to the matrix, newest first.')}>
      <PagedTable
        noun={t('versions')}
        query={query}
        list={(data) => data.matrixVersions}
        address={address}
        searchable={false}
        empty={t('The matrix has never been changed. The tenant follows the server’s.')}
        rowKey={({ id }) => id}
        columns={{
          [t('Version')]: ({ number, createdAt }) => (
            <>
              <strong>{number}</strong>
              <p className="muted">
                <Time at={createdAt} />
              </p>
            </>
          ),
          [t('Changed by')]: makerOf,
          [t('Reason')]: ({ reason, reasonSentence }) =>
            reason && fromServer(reason, reasonSentence),
          [t('Changed cells')]: ({ cells, roleCells, followsServer }) => (
            <>
              {followsServer && (
                <p>
                  {cells.length > 0
                    ? t('The tenant follows the server’s matrix again.')
                    : t('The built-in columns follow the server’s matrix.')}
                </p>
              )}
              <VersionCells cells={[...cells, ...roleCells]} />
            </>
          ),
        }}
        actions={(version) => <BringBack version={version} />}
      />
    </Page>
  );
}

const SHOWN_AT_ONCE = 8;

/** A new role alone can bring fifty. */
function VersionCells({ cells }: { cells: CellChange[] }) {
  if (cells.length === 0) return NONE;
  if (cells.length <= SHOWN_AT_ONCE) return <ChangedCells cells={cells} />;
  return (
    <details>
      <summary>{t('{count} cells', { count: cells.length })}</summary>
      <ChangedCells cells={cells} />
    </details>
  );
}

function makerOf({ actor, actorId }: VersionFragment) {
  if (actorId === null) return t('The operator');
  return actor ? <PersonLink person={actor} /> : HIDDEN;
}

/** Opens the matrix with this version's cells as edits, to be previewed and applied like any others. */
function BringBack({ version }: { version: VersionFragment }) {
  const navigate = useNavigate();
  const { number, changesToRestore, roleChangesToRestore } = version;
  const cells = [
    ...changesToRestore.map(({ permission, column, allowed }) => ({ permission, column, allowed })),
    ...roleChangesToRestore.map(({ permission, role, allowed }) => ({ permission, role, allowed })),
  ];
  if (cells.length === 0) return <Muted>{t('Nothing to bring back')}</Muted>;
  const draft: Draft = { cells, reason: t('Bring back version {number}', { number }) };
  return <button onClick={() => void navigate('/', { state: draft })}>{t('Bring back')}</button>;
}
