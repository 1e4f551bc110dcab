import { useSyncExternalStore, type ReactNode } from 'react';
import { onTokenChange, storedToken } from './api/token';
import { ViewerProvider } from './api/viewer';
import { MyAccessPage } from './pages/access/my-access';
import { AcceptInvitationPage } from './pages/entry/accept-invitation';
import { ForgotPasswordPage } from './pages/entry/forgot-password';
import { ResetPasswordPage } from './pages/entry/reset-password';
import { SignInPage } from './pages/entry/sign-in';
import { MatrixPage } from './pages/matrix/matrix';
import { AccessReviewPage } from './pages/oversight/access-review';
import { AuditLogPage } from './pages/oversight/audit-log';
import { ReceiversPage } from './pages/oversight/receivers';
import { PeoplePage } from './pages/people/people';
import { PersonPage } from './pages/people/person';
import { WorkspacePage } from './pages/workspaces/workspace';
import { WorkspacesPage } from './pages/workspaces/workspaces';
import { useLocation } from './router';
import { Shell } from './shell';

// The server answers only the paths that src/server/pages.ts lists.
function signedInPage(section: string | undefined, id: string | undefined): ReactNode {
  switch (section) {
    case 'access':
      return <MyAccessPage />;
    case 'people':
      return id ? <PersonPage key={id} id={id} /> : <PeoplePage />;
    case 'workspaces':
      return id ? <WorkspacePage key={id} id={id} /> : <WorkspacesPage />;
    case 'receivers':
      return <ReceiversPage />;
    case 'audit':
      return <AuditLogPage />;
    case 'review':
      return <AccessReviewPage />;
    default:
      return <MatrixPage />;
  }
}

export function App() {
  const token = useSyncExternalStore(onTokenChange, storedToken);
  const { pathname, hash } = useLocation();
  const [, section, id] = pathname.split('/');
  const linkToken = new URLSearchParams(hash.slice(1)).get('token');

  if (section === 'accept-invitation') return <AcceptInvitationPage key={hash} token={linkToken} />;
  if (section === 'reset-password') return <ResetPasswordPage key={hash} token={linkToken} />;
  if (section === 'forgot-password') return <ForgotPasswordPage />;
  if (!token) return <SignInPage />;
  // The key drops all that one person saw when another signs in.
  return (
    <ViewerProvider key={token}>
      <Shell section={section ?? ''}>{signedInPage(section, id)}</Shell>
    </ViewerProvider>
  );
}
