import { skipToken, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { ANONYMOUS } from '../../api/client';
import { problemsOf } from '../../api/problems';
import { graphql } from '../../generated';
import type { MailedLinkQuery } from '../../generated/graphql';
import { Waiting } from '../../ui/loaded';
import { t } from '../../words';
import { BACK_TO_SIGN_IN, EntryPage } from './entry-page';

const MailedLink = graphql(`
  query MailedLink($token: String!) {
    mailedLink(token: $token) {
      tenantName
      tenantSlug
      inviterName
    }
  }
`);

type Described = NonNullable<MailedLinkQuery['mailedLink']>;

interface Props {
  title: string;
  lead: (link: Described) => string;
  /** What to do about a link that does not work. */
  advice: string;
  children: (token: string, link: Described) => ReactNode;
}

/** The page of a mailed link. It shows its form only for a link that works. */
export function MailedLinkPage({ title, lead, advice, children }: Props) {
  const token = new URLSearchParams(useLocation().hash.slice(1)).get('token') ?? '';
  const query = useQuery(
    MailedLink,
    token ? { variables: { token }, context: ANONYMOUS } : skipToken,
  );
  const link = query.data?.mailedLink;
  const isRefused = problemsOf(query.error)[0]?.code === 'BAD_USER_INPUT';
  if (token === '' || isRefused) {
    return (
      <EntryPage title={title}>
        <p role="alert" className="callout bad">
          {isRefused
            ? t('This link has been used, has been replaced or has expired.')
            : t('This link is incomplete. Open the one in the mail again, or copy all of it.')}
        </p>
        {isRefused && <p>{advice}</p>}
        <div className="actions">
          <Link to="/">{t('Sign in')}</Link>
          <Link to="/forgot-password">{t('Get a new link')}</Link>
        </div>
      </EntryPage>
    );
  }
  return (
    <EntryPage title={title} lead={link ? lead(link) : undefined}>
      {link ? children(token, link) : <Waiting query={query} />}
      {query.error && BACK_TO_SIGN_IN}
    </EntryPage>
  );
}
