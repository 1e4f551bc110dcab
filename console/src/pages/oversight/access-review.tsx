import { useQuery } from '@apollo/client/react';
import { Link } from 'react-router';
import { useOwnRoles } from '../../api/viewer';
import { graphql } from '../../generated';
import type { AccessReviewQuery, FindingKind } from '../../generated/graphql';
import { DownloadButton } from '../../ui/download';
import { allOr, Filter } from '../../ui/filters';
import { useListAddress } from '../../ui/list-address';
import { shownData } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN, NONE, PATHS, PersonLink, Time } from '../../ui/values';
import { listed, t } from '../../words';
import { fromServer } from '../../words/from-server';
import { RolesFromGroups } from '../groups/mappings';
import { Explainer } from '../access/explain';
import { countsOf, ownedInWords, rolesInWords } from './holdings';
import { WhoCanAct } from './new-owners';
import { Remedy } from './remedy';

const AccessReview = graphql(`
  query AccessReview(
    $finding: FindingKind
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    tenant {
      secondFactor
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
        sentence
      }
      ownerless {
        ...Owned
      }
      nodes {
        ...Holdings
        status
        lastActiveAt
        groupMappings {
          ...Mapping
        }
        user {
          ...Person
        }
        findings {
          kind
          message
          sentence
        }
      }
    }
  }
`);

const KINDS: FindingKind[] = [
  'DORMANT_ACCOUNT',
  'DORMANT_TOKEN',
  'ADMIN_WITHOUT_SECOND_FACTOR',
  'UNUSED_ADMIN_RIGHTS',
  'EXPIRED_INVITATION',
  'SECRET_KNOWN_TO_LEAVER',
  'STOPPED_PLANS',
];

export function AccessReviewPage() {
  const address = useListAddress();
  const ownRoles = useOwnRoles();
  const filter = { finding: address.oneOf('finding', KINDS), search: address.given('search') };
  const query = useQuery(AccessReview, { variables: { ...address.page, ...filter } });
  const data = shownData(query);
  return (
    <Page
      title={t('Access review')}
      lead={t('What each person holds, and what deserves a look.')}
      actions={<DownloadButton file="review.csv" filter={filter} />}
    >
      {data?.accessReview?.findings?.map(({ kind, message, sentence }) =>
        kind === 'OWNERLESS_OBJECTS' ? (
          <Ownerless key={kind} data={data} />
        ) : (
          <p key={message} className="callout warn">
            {fromServer(message, sentence)}{' '}
            {kind === 'CERTIFICATION_OVERDUE' ? (
              <Link to="/certifications">{t('Go to the certifications')}</Link>
            ) : kind === 'UNBACKED_MAPPING' ? (
              <Link to="/groups">{t('Groups')}</Link>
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
          [t('Roles')]: (entry) => (
            <>
              {listed(rolesInWords(entry, ownRoles)) || NONE}
              <RolesFromGroups mappings={entry.groupMappings} />
            </>
          ),
          [t('Owns')]: ({ owns }) => listed(ownedInWords(owns)) || NONE,
          [t('Last active')]: ({ lastActiveAt }) => <Time at={lastActiveAt} />,
          [t('Findings')]: ({ findings, user, roles }) =>
            findings.length === 0
              ? NONE
              : findings.map(({ kind, message, sentence }) => (
                  <div key={message} className="finding">
                    {fromServer(message, sentence)}{' '}
                    {user && (
                      <Remedy
                        kind={kind}
                        person={user}
                        workspaceKey={roles[0]?.workspaceKey}
                        factorRule={data?.tenant?.secondFactor}
                      />
                    )}
                  </div>
                )),
        }}
      />
      <Section title={t('Who can, and who could')}>
        <Explainer />
      </Section>
    </Page>
  );
}

function Ownerless({ data: { tenant, accessReview } }: { data: AccessReviewQuery }) {
  const counts = accessReview?.ownerless ? countsOf(accessReview.ownerless) : [];
  const inWorkspaces = counts.filter(({ type }) =>
    ['Pipeline', 'Plan', 'Gatekeeper'].includes(type),
  );
  return (
    <div className="callout warn">
      <span>{t('Some objects have no owner.')}</span>
      <span className="actions">
        {tenant?.owner === null && <Link to="/tenant">{t('The tenant')}</Link>}
        {counts
          .filter((each) => !inWorkspaces.includes(each))
          .map(({ type, text }) => (
            <Link key={type} to={`${PATHS[type]}?owner=none`}>
              {text}
            </Link>
          ))}
        {inWorkspaces.length > 0 && (
          <>
            <span>{listed(inWorkspaces.map(({ text }) => text))}</span>
            <WhoCanAct />
          </>
        )}
      </span>
    </div>
  );
}
