import type { ReactNode } from 'react';
import { mutate } from './api/client';
import { storeToken } from './api/token';
import { useViewer } from './api/viewer';
import { graphql } from './generated';
import type { Permission } from './generated/graphql';
import { Link, navigate } from './router';
import { Brand } from './ui/brand';
import { notify } from './ui/notices';

const SignOut = graphql(`
  mutation SignOut {
    logout
  }
`);

const SECTIONS: { path: string; title: string; needs?: Permission }[] = [
  { path: '', title: 'Matrix' },
  { path: 'access', title: 'My access' },
  { path: 'people', title: 'People' },
  { path: 'workspaces', title: 'Workspaces' },
  { path: 'receivers', title: 'Receivers' },
  { path: 'audit', title: 'Audit log', needs: 'USER_LIST_ALL_STATUS' },
  { path: 'review', title: 'Access review', needs: 'USER_LIST_ALL_STATUS' },
];

async function signOut() {
  try {
    await mutate(SignOut, {});
  } catch {
    notify('Signed out in this browser. The server did not confirm it.');
  }
  storeToken(null);
  navigate('/');
}

export function Shell({ section, children }: { section: string; children: ReactNode }) {
  const { me, tenant, may } = useViewer();
  return (
    <>
      <a className="skip" href="#content">
        Skip to the content
      </a>
      <header className="top">
        <Brand />
        <nav aria-label="Sections">
          {SECTIONS.filter(({ needs }) => !needs || may(needs)).map(({ path, title }) => (
            <Link key={path} to={`/${path}`} aria-current={path === section ? 'page' : undefined}>
              {title}
            </Link>
          ))}
          <a href="/graphiql">GraphiQL</a>
        </nav>
        <div className="viewer">
          <span>
            <strong>{me.name}</strong>
            <small>{tenant?.name}</small>
          </span>
          <button onClick={() => void signOut()}>Sign out</button>
        </div>
      </header>
      <main id="content" className="content">
        {children}
      </main>
    </>
  );
}
