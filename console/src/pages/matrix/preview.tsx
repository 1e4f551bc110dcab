import { useQuery } from '@apollo/client/react';
import { graphql } from '../../generated';
import type { AffectedFragment, CellChange, PreviewMatrixQuery } from '../../generated/graphql';
import { Loaded, shownData } from '../../ui/loaded';
import { nameOf } from '../../ui/values';
import { listed, t } from '../../words';
import { fromServer } from '../../words/from-server';
import { useRowTitle } from './changed-cells';

const PreviewMatrix = graphql(`
  query PreviewMatrix($changes: [CellChange!]!) {
    previewMatrix(changes: $changes) {
      conflict
      conflictSentence
      mayUndo
      impact {
        permission
        gain {
          ...Affected
        }
        usedBy {
          ...Affected
        }
        lose {
          ...Affected
        }
      }
      findings {
        kind
        message
        sentence
        ways
        waySentences
        isNew
      }
    }
  }

  fragment Affected on AffectedPeople {
    count
    users {
      name
      email
    }
  }
`);

type Answer = NonNullable<PreviewMatrixQuery['previewMatrix']>;

const KINDS = {
  LOCK_OUT: t('Lock-out'),
  ESCALATION: t('Way around a denial'),
  SIDE_EFFECT: t('Side effect'),
};

/** What the changes would do, and to whom. */
export function Preview({ changes }: { changes: CellChange[] }) {
  const query = useQuery(PreviewMatrix, { variables: { changes } });
  // An answer about other cells may stand in while this one loads, but never for one that failed.
  const answer = (query.loading ? shownData(query) : query.data)?.previewMatrix;
  return (
    <div className="preview" aria-live="polite" aria-busy={query.loading}>
      <Loaded query={query} value={answer}>
        {({ conflict, conflictSentence, mayUndo, impact, findings }) => (
          <>
            {conflict && <p className="callout bad">{fromServer(conflict, conflictSentence)}</p>}
            {!mayUndo && (
              <p className="callout warn">
                {t(
                  'Your right to change the matrix ends, so you can deny cells but not allow them. You cannot undo this yourself.',
                )}
              </p>
            )}
            <h3>{t('Who gains and loses')}</h3>
            <Impact impact={impact} />
            <h3>{t('What this opens')}</h3>
            <Findings findings={findings.filter(({ isNew }) => isNew)} />
          </>
        )}
      </Loaded>
    </div>
  );
}

function Impact({ impact }: Pick<Answer, 'impact'>) {
  const rowTitle = useRowTitle();
  if (impact.length === 0) return <p className="muted">{t('Nobody, as things stand.')}</p>;
  return impact.map(({ permission, gain, lose, usedBy }) => (
    <div key={permission} className="impact">
      <strong>{rowTitle(permission)}</strong>
      <People tone="good" title={t('Gained by {count}', { count: gain.count })} people={gain} />
      <People tone="bad" title={t('Lost by {count}', { count: lose.count })} people={lose} />
      <People
        tone="warn"
        title={t('Needed in the last 90 days by {count}', { count: usedBy.count })}
        people={usedBy}
      />
    </div>
  ));
}

function People(props: { tone: string; title: string; people: AffectedFragment }) {
  const { count, users } = props.people;
  if (count === 0) return null;
  const unnamed = count - users.length;
  const rest = users.length > 0 && unnamed > 0 ? [t('{count} more', { count: unnamed })] : [];
  return (
    <p>
      <span className={`badge ${props.tone}`}>{props.title}</span>{' '}
      {listed([...users.map(nameOf), ...rest])}
    </p>
  );
}

function Findings({ findings }: Pick<Answer, 'findings'>) {
  if (findings.length === 0)
    return <p className="muted">{t('No new lock-out, and no new way around a denial.')}</p>;
  return findings.map(({ kind, message, sentence, ways, waySentences }) => (
    <div key={message} className="finding">
      <strong>{KINDS[kind]}</strong>
      <p>{fromServer(message, sentence)}</p>
      {ways.length > 0 && (
        <ul className="muted">
          {ways.map((way, index) => (
            <li key={way}>{fromServer(way, waySentences[index])}</li>
          ))}
        </ul>
      )}
    </div>
  ));
}
