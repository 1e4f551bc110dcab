import { useQuery } from '@apollo/client/react';
import { Link } from 'react-router';
import { graphql } from '../../generated';
import type { AccessReviewQuery, FindingKind } from '../../generated/graphql';
import { DownloadButton } from '../../ui/download';
import { allOr, Filter } from '../../ui/filters';
import { useListAddress } from '../../ui/list-address';
import { shownData } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN, NONE, PATHS, PersonLink, Time } from '../../ui/values';
import { listed, t } from '../../words';
import { fromServer } from '../../words/from-server';
import { RevokeDormantTokens } from './dormant-tokens';
import { countsOf, ownedInWords, rolesInWords } from './holdings';

const AccessReview = graphql(`
  query AccessReview(
    $finding: FindingKind
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    tenant {
      owner {
        id
      }
    }
    accessReview(finding: $finding, search: $search, after: $after, before: $before, last: $last) {
      totalCount
      pageInfo {
        ...Place
      }
      findings {
        kind
        message
      }
      ownerless {
        ...Owned
      }
      nodes {
        ...Holdings
        status
        lastActiveAt
        user {
          ...Person
        }
        findings {
          kind
          message
        }
      }
    }
  }
`);

/** What mends each finding about a person. */
const REMEDIES: Partial<Record<FindingKind, string>> = {
  DORMANT_ACCOUNT: t('Suspend or disable them'),
  DORMANT_TOKEN: t('See their tokens'),
  ADMIN_WITHOUT_SECOND_FACTOR: t('Require a second factor of admins'),
  UNUSED_ADMIN_RIGHTS: t('See their roles'),
  EXPIRED_INVITATION: t('Invite them again, or disable them'),
  SECRET_KNOWN_TO_LEAVER: t('Replace it in their workspace'),
  STOPPED_PLANS: t('See their plans'),
};
const KINDS = Object.keys(REMEDIES) as FindingKind[];

function placeOf(kind: FindingKind, userId: string): string {
  if (kind === 'ADMIN_WITHOUT_SECOND_FACTOR') return '/tenant';
  return kind === 'STOPPED_PLANS' ? `/plans?owner=${userId}` : `/people/${userId}`;
}

export function AccessReviewPage() {
  const address = useListAddress();
  const query = useQuery(AccessReview, {
    variables: { ...address.variables, finding: address.oneOf('finding', KINDS) },
  });
  const data = shownData(query);
  return (
    <Page
      title={t('Access review')}
      lead={t('What each person holds, and what deserves a look.')}
      actions={<DownloadButton file="review.csv" />}
    >
      {data?.accessReview?.findings?.map(({ kind, message }) =>
        kind === 'OWNERLESS_OBJECTS' ? (
          <Ownerless key={kind} data={data} />
        ) : (
          <p key={kind} className="callout warn">
            {fromServer(message)}{' '}
            {kind === 'CERTIFICATION_OVERDUE' ? (
              <Link to="/certifications">{t('Go to the certifications')}</Link>
            ) : (
              <Link to="/people">{t('Choose another among the people')}</Link>
            )}
          </p>
        ),
      )}
      <PagedTable
        noun={t('People').toLowerCase()}
        empty={t('There is nobody to show.')}
        query={query}
        list={({ accessReview }) => accessReview}
        address={address}
        rowKey={({ user }) => user?.id}
        filters={
          <Filter address={address} name="finding" label={t('Finding')} options={allOr(KINDS)} />
        }
        columns={{
          [t('Person')]: ({ user }) => (user ? <PersonLink person={user} /> : HIDDEN),
          [t('State')]: ({ status }) => <Badge value={status} />,
          [t('Roles')]: (entry) => listed(rolesInWords(entry)) || NONE,
          [t('Owns')]: ({ owns }) => listed(ownedInWords(owns)) || NONE,
          [t('Last active')]: ({ lastActiveAt }) => <Time at={lastActiveAt} />,
          [t('Findings')]: ({ findings, user }) =>
            findings.length === 0
              ? NONE
              : findings.map(({ kind, message }) => (
                  <div key={message} className="finding">
                    {fromServer(message)}{' '}
                    {user && <Link to={placeOf(kind, user.id)}>{REMEDIES[kind]}</Link>}{' '}
                    {user && kind === 'DORMANT_TOKEN' && <RevokeDormantTokens person={user} />}
                  </div>
                )),
        }}
      />
    </Page>
  );
}

function Ownerless({ data: { tenant, accessReview } }: { data: AccessReviewQuery }) {
  const counts = accessReview?.ownerless ? countsOf(accessReview.ownerless) : [];
  const needsRole = counts.some(({ type }) => ['Pipeline', 'Plan', 'Gatekeeper'].includes(type));
  return (
    <div className="callout warn">
      <span>
        {t('Some objects have no owner.')}{' '}
        {needsRole && t('Those in a workspace may be visible only to its members.')}
      </span>
      <span className="actions">
        {tenant?.owner === null && <Link to="/tenant">{t('The tenant')}</Link>}
        {counts.map(({ type, text }) => (
          <Link key={type} to={`${PATHS[type]}?owner=none`}>
            {text}
          </Link>
        ))}
      </span>
    </div>
  );
}
