import { useQuery } from '@apollo/client/react';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Loaded } from '../../ui/loaded';
import { t } from '../../words';
import { namesOf } from './decide';
import { CertificationItems, itemsIn } from './item-list';

const Close = graphql(`
  mutation CloseCertification($id: ID!) {
    closeCertification(id: $id) {
      id
    }
  }
`);

export function CloseCertification({ id }: { id: string }) {
  return (
    <Action
      label={t('Close and sign off')}
      tone="primary"
      isFinal
      title={t('Close this certification?')}
      run={() => mutate(Close, { id })}
      done={t('The certification is closed.')}
    >
      <p>{t('It is signed off in your name, and never changes after that.')}</p>
      <LeftUndecided id={id} />
    </Action>
  );
}

/** Read when the dialog opens, since others decide while the page is on show. */
function LeftUndecided({ id }: { id: string }) {
  const variables = { id, state: 'UNDECIDED', first: 5 } as const;
  const query = useQuery(CertificationItems, { variables: { ...variables, isOwn: false } });
  const ownQuery = useQuery(CertificationItems, { variables: { ...variables, isOwn: true } });
  const [builtIn, own] = [itemsIn(query.data), itemsIn(ownQuery.data)];
  const both = builtIn &&
    own && {
      totalCount: builtIn.totalCount + own.totalCount,
      nodes: [...builtIn.nodes, ...own.nodes],
    };
  return (
    <Loaded query={builtIn ? ownQuery : query} value={both}>
      {({ totalCount, nodes }) =>
        totalCount === 0 ? (
          <p className="callout good">{t('Every role has a decision.')}</p>
        ) : (
          <div className="callout warn">
            <div>
              <strong>
                {t(
                  '{count, plural, one {# role has no decision, and stays as it is} other {# roles have no decision, and stay as they are}}:',
                  { count: totalCount },
                )}
              </strong>
              <ul>
                {nodes.map((item) => (
                  <li key={item.id}>{t('{name}, {role}', namesOf(item))}</li>
                ))}
                {totalCount > nodes.length && (
                  <li>{t('and {count} more', { count: totalCount - nodes.length })}</li>
                )}
              </ul>
            </div>
          </div>
        )
      }
    </Loaded>
  );
}
