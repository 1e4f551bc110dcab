import { useState } from 'react';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { CellDetails } from './cell-details';
import { Grid } from './grid';
import { Verdict } from './mark';
import { useMatrix, type Cell } from './use-matrix';

export function MatrixPage() {
  const { matrix, progress } = useMatrix();
  const [chosen, setChosen] = useState<Cell>();
  return (
    <Page
      title="Permission matrix"
      lead="The table that this server enforces. An action is allowed when any column that a person holds allows it."
    >
      <Loaded progress={progress} value={matrix}>
        {({ rows, digest }) => (
          <div className="matrix-page">
            <Grid rows={rows} chosen={chosen} onChoose={setChosen} />
            <div className="matrix-side">
              <div className="legend card">
                <p>
                  <Verdict allowed /> <Verdict allowed={false} />
                </p>
                <p>
                  Choose a cell to see the fields that it guards. The arrow keys move among cells.
                </p>
                <p className="muted">
                  Digest <code title={digest}>{digest.slice(0, 12)}</code>
                </p>
              </div>
              {chosen && <CellDetails cell={chosen} onClose={() => setChosen(undefined)} />}
            </div>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
