import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { Link, useLocation, useNavigate } from 'react-router';
import { useUnsaved } from '../../api/unsaved';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { MatrixQuery } from '../../generated/graphql';
import { DeniedButton } from '../../ui/denied-button';
import { DownloadButton } from '../../ui/download';
import { Loaded, shownData } from '../../ui/loaded';
import { notify } from '../../ui/notices';
import { Page } from '../../ui/page';
import { rich, t } from '../../words';
import { RolesCard } from '../own-roles/roles-card';
import { CellDetails } from './cell-details';
import { applies, columnsWith, keyOf } from './columns';
import { changesOf, withCellFlipped, type Draft } from './draft';
import { Editor } from './editor';
import { Grid } from './grid';
import { Verdict } from './mark';
import type { Cell } from './rows';
import { UsageCard, useUsage } from './usage';

const Matrix = graphql(`
  query Matrix {
    permissionMatrix {
      digest
      rows {
        ...RowOfMatrix
        fields
        isOperatorOnly
      }
    }
    roles {
      nodes {
        ...OwnRole
      }
    }
    editing: explain(permission: TENANT_EDIT_MATRIX) {
      allowed
    }
  }
`);

type Rows = NonNullable<MatrixQuery['permissionMatrix']>['rows'];

export function MatrixPage() {
  const query = useQuery(Matrix);
  const data = shownData(query);
  const navigate = useNavigate();
  // The history hands over the version that it brings back.
  const [draft, setDraft] = useState(useLocation().state as Draft | null);
  const [lastChosen, setChosen] = useState<Cell>();
  const oversees = useViewer().may('USER_LIST_ALL_STATUS');
  const [showsUse, setShowsUse] = useState(false);
  const uses = useUsage(showsUse);
  const roles = data?.roles?.nodes ?? [];
  const columns = columnsWith(roles);
  // Its row or role may have changed since, or the role be gone.
  const column = lastChosen && columns.find((each) => keyOf(each) === keyOf(lastChosen.column));
  const row = data?.permissionMatrix?.rows.find(
    ({ permission }) => permission === lastChosen?.row.permission,
  );
  const chosen = row && column && { row, column };
  useUnsaved(() => Boolean(draft?.cells.length) && 'on this page');

  function startEditing() {
    setDraft({ cells: [] });
    document.querySelector<HTMLElement>('.matrix [tabindex="0"]')?.focus();
  }

  function stopEditing() {
    setDraft(null);
    setChosen(undefined);
    void navigate('/', { replace: true });
    document.querySelector('h1')?.focus({ preventScroll: true });
  }

  const rowOf = (rows: Rows, { row }: Cell) =>
    rows.find(({ permission }) => permission === row.permission);

  function flip(edited: Draft, rows: Rows, cell: Cell) {
    if (rowOf(rows, cell)?.isOperatorOnly) notify(t('Only the operator can change this row.'));
    else if (applies(cell)) setDraft(withCellFlipped(edited, cell));
    else notify(t('A role that counts in one workspace cannot have this row.'));
  }

  const actions = data?.editing?.allowed ? (
    <>
      <Link to="/matrix/history">{t('History')}</Link>
      {!draft && <button onClick={startEditing}>{t('Edit')}</button>}
    </>
  ) : (
    <DeniedButton label={t('Edit')} permission="TENANT_EDIT_MATRIX" />
  );

  return (
    <Page title={t('Permission matrix')} actions={data && actions}>
      <Loaded query={query} value={data?.permissionMatrix}>
        {({ rows, digest }) => (
          <div className="matrix-page">
            <Grid
              rows={rows}
              columns={columns}
              usageOf={uses.of}
              chosen={chosen}
              onChoose={setChosen}
              changes={draft ? changesOf(draft, rows, columns) : []}
              onFlip={draft ? (cell) => flip(draft, rows, cell) : undefined}
            />
            <div className="matrix-side">
              {draft && (
                <Editor
                  changes={changesOf(draft, rows, columns)}
                  digest={digest}
                  reason={draft.reason}
                  onClose={stopEditing}
                />
              )}
              {!draft && chosen && (
                <CellDetails
                  cell={chosen}
                  use={uses.of(chosen)}
                  fields={rowOf(rows, chosen)?.fields ?? []}
                  onClose={() => setChosen(undefined)}
                />
              )}
              {!draft && oversees && (
                <UsageCard
                  {...uses}
                  rows={rows}
                  isShown={showsUse}
                  onShow={setShowsUse}
                  onPropose={
                    data?.editing?.allowed
                      ? (cells, reason) => setDraft({ cells, reason })
                      : undefined
                  }
                />
              )}
              {!draft && <RolesCard roles={roles} mayAdd={data?.editing?.allowed === true} />}
              {!draft && <Legend digest={digest} />}
            </div>
          </div>
        )}
      </Loaded>
    </Page>
  );
}

function Legend({ digest }: { digest: string }) {
  return (
    <div className="legend card">
      <p>
        <Verdict allowed /> <Verdict allowed={false} />
      </p>
      <p>
        {t(
          'This is the table that the server enforces. An action is allowed when any column that a person holds allows it.',
        )}
      </p>
      <p>{t('Choose a cell to see the fields that it guards. The arrow keys move among cells.')}</p>
      <div className="heading">
        <span className="muted">
          {rich('Digest {digest}', { digest: <code title={digest}>{digest.slice(0, 12)}</code> })}
        </span>
        <DownloadButton file="matrix.csv" />
      </div>
    </div>
  );
}
