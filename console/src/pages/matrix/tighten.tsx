import { client } from '../../api/client';
import { graphql } from '../../generated';
import type { CellChange } from '../../generated/graphql';
import { Form } from '../../ui/form';
import { notify } from '../../ui/notices';
import { t } from '../../words';

const LockOuts = graphql(`
  query LockOuts($changes: [CellChange!]!) {
    previewMatrix(changes: $changes) {
      findings {
        kind
        permissions
        isNew
      }
    }
  }
`);

/** Leaves out the rows of each new lock-out that the server finds, until it finds none. */
async function withoutLockOuts(changes: CellChange[]): Promise<CellChange[]> {
  const variables = { changes };
  const { data } = await client.query({ query: LockOuts, variables, fetchPolicy: 'no-cache' });
  const needed = (data.previewMatrix?.findings ?? [])
    .filter(({ kind, isNew }) => kind === 'LOCK_OUT' && isNew)
    .flatMap(({ permissions }) => permissions);
  const rest = changes.filter(({ permission }) => !needed.includes(permission));
  return rest.length === changes.length ? rest : withoutLockOuts(rest);
}

interface TightenProps {
  /** Each as the change that would deny it. */
  unused: CellChange[];
  onPropose: (changes: CellChange[]) => void;
}

export function Tighten({ unused, onPropose }: TightenProps) {
  async function propose() {
    const changes = await withoutLockOuts(unused);
    if (changes.length > 0) onPropose(changes);
    else notify(t('No unused cell can be denied without locking someone out.'));
  }
  return (
    <Form submit={t('Tighten')} onSubmit={propose}>
      <p className="muted">
        {t('Proposes to deny the unused cells, but for those that would lock someone out.')}
      </p>
    </Form>
  );
}
