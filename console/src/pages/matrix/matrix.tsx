import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { graphql } from '../../generated';
import { DownloadButton } from '../../ui/download';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { rich, t } from '../../words';
import { CellDetails } from './cell-details';
import { Grid } from './grid';
import { Verdict } from './mark';
import type { Cell } from './rows';

const Matrix = graphql(`
  query Matrix {
    permissionMatrix {
      digest
      rows {
        permission
        resource
        action
        allowed
        fields
      }
    }
  }
`);

export function MatrixPage() {
  const query = useQuery(Matrix);
  const [chosen, setChosen] = useState<Cell>();
  return (
    <Page title={t('Permission matrix')}>
      <Loaded query={query} value={query.data?.permissionMatrix}>
        {({ rows, digest }) => (
          <div className="matrix-page">
            <Grid rows={rows} chosen={chosen} onChoose={setChosen} />
            <div className="matrix-side">
              {chosen && (
                <CellDetails
                  cell={chosen}
                  fields={
                    rows.find(({ permission }) => permission === chosen.row.permission)?.fields ??
                    []
                  }
                  onClose={() => setChosen(undefined)}
                />
              )}
              <div className="legend card">
                <p>
                  <Verdict allowed /> <Verdict allowed={false} />
                </p>
                <p>
                  {t(
                    'This is the table that the server enforces. An action is allowed when any column that a person holds allows it.',
                  )}
                </p>
                <p>
                  {t(
                    'Choose a cell to see the fields that it guards. The arrow keys move among cells.',
                  )}
                </p>
                <div className="heading">
                  <span className="muted">
                    {rich('Digest {digest}', {
                      digest: <code title={digest}>{digest.slice(0, 12)}</code>,
                    })}
                  </span>
                  <DownloadButton file="matrix.csv" />
                </div>
              </div>
            </div>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
