import { useState } from 'react';
import { change } from '../../api/change';
import { refreshPage } from '../../api/client';
import { graphql } from '../../generated';
import type { CellChange } from '../../generated/graphql';
import { Effects } from '../../ui/effects';
import { Field } from '../../ui/fields';
import { Form, type Values } from '../../ui/form';
import { notify } from '../../ui/notices';
import { t } from '../../words';
import { ChangedCells } from './changed-cells';
import { Preview } from './preview';

const ChangeMatrix = graphql(`
  mutation ChangeMatrix($changes: [CellChange!]!, $expectedDigest: String!, $reason: String!) {
    changeMatrix(changes: $changes, expectedDigest: $expectedDigest, reason: $reason) {
      digest
    }
  }
`);

interface EditorProps {
  changes: CellChange[];
  /** Of the matrix on show. */
  digest: string;
  reason: string | undefined;
  onClose: () => void;
}

/** The edits so far, what they would do, and the form that applies them. */
export function Editor({ changes, digest, reason: suggested = '', onClose }: EditorProps) {
  const [reason, setReason] = useState(suggested);
  const [triedOn, setTriedOn] = useState<string>();
  const isOvertaken = triedOn !== undefined && triedOn !== digest;

  const changeWith = (why: string) =>
    change(ChangeMatrix, { changes, expectedDigest: digest, reason: why });

  async function apply(value: Values) {
    setTriedOn(undefined);
    try {
      await changeWith(value('reason')).make();
    } catch (error) {
      // The edits then stand on the matrix as it is now, with a new preview.
      await refreshPage();
      setTriedOn(digest);
      throw error;
    }
    await refreshPage();
    notify(t('The matrix is changed.'));
    onClose();
  }

  const cancel = (
    <button type="button" onClick={onClose}>
      {t('Cancel')}
    </button>
  );
  return (
    <section className="matrix-editor card" aria-label={t('Your changes')}>
      <div className="consequences" tabIndex={0} role="group" aria-label={t('Preview')}>
        <h2>
          {t('{count, plural, one {# cell} other {# cells}} to change', { count: changes.length })}
        </h2>
        {changes.length === 0 ? (
          <p className="muted">
            {t(
              'Click a cell to change it, or move with the arrow keys and press Space. Nothing is stored until you apply it.',
            )}
          </p>
        ) : (
          <>
            <ChangedCells cells={changes} />
            <Preview changes={changes} />
            <Effects
              key={JSON.stringify([changes, digest])}
              changeOf={() => changeWith('Preview')}
            />
          </>
        )}
      </div>
      {changes.length === 0 ? (
        <div className="actions">{cancel}</div>
      ) : (
        <Form submit={t('Apply')} onSubmit={apply} aside={cancel}>
          <Field
            label={t('Reason')}
            name="reason"
            value={reason}
            onChange={({ target }) => setReason(target.value)}
            hint={
              isOvertaken
                ? t('The matrix and the preview are now up to date, and your edits are kept.')
                : undefined
            }
            required
          />
        </Form>
      )}
    </section>
  );
}
