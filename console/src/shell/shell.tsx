import { useEffect, useState } from 'react';
import {
  Link,
  NavLink,
  Outlet,
  useLocation,
  useNavigate,
  useNavigationType,
  NavigationType,
} from 'react-router';
import { signOut } from '../api/sign-out';
import { confirmDiscarding, hasUnsaved, notePlace } from '../api/unsaved';
import { useViewer } from '../api/viewer';
import type { Permission } from '../generated/graphql';
import { useCertifies } from '../pages/certifications/use-certifies';
import { ROOT } from '../root';
import { Brand } from '../ui/brand';
import { LanguageSwitch } from '../ui/language-switch';
import { t } from '../words';
import { OpenByKey } from './open-by-key';

const GROUPS: [title: string, [path: string, title: string, needs?: Permission][]][] = [
  [
    t('Access'),
    [
      ['/', t('Matrix')],
      ['/access', t('My access')],
      ['/people', t('People')],
      ['/groups', t('Groups')],
      ['/workspaces', t('Workspaces')],
      ['/requests', t('Requests')],
      ['/audit', t('Audit log'), 'USER_LIST_ALL_STATUS'],
      ['/review', t('Access review'), 'USER_LIST_ALL_STATUS'],
      ['/certifications', t('Certifications')],
    ],
  ],
  [
    t('Testing'),
    [
      ['/cases', t('Cases')],
      ['/pipelines', t('Pipelines')],
      ['/runs', t('Runs')],
      ['/plans', t('Plans')],
      ['/gates', t('Gatekeepers')],
      ['/receivers', t('Receivers')],
    ],
  ],
];

export function Shell() {
  const { pathname, key } = useLocation();
  const isBack = useNavigationType() === NavigationType.Pop;
  // The menu of a narrow screen is open until the address changes.
  const [openAt, setOpenAt] = useState<string>();
  const isOpen = openAt === key;
  useEffect(() => {
    if (!isBack) scrollTo(0, 0);
  }, [pathname]);
  useEffect(notePlace, [key]);
  return (
    <div className="shell">
      <button className="skip" onClick={() => document.querySelector('h1')?.focus()}>
        {t('Skip to the content')}
      </button>
      <header className="side">
        <div className="bar">
          <Brand />
          <button
            aria-expanded={isOpen}
            aria-controls="menu"
            onClick={() => setOpenAt(isOpen ? undefined : key)}
          >
            {t('Menu')}
          </button>
        </div>
        <div id="menu" className={isOpen ? 'menu open' : 'menu'}>
          <OpenByKey />
          <Sections />
          <Account />
        </div>
      </header>
      <main key={pathname} className="content">
        <Outlet />
      </main>
    </div>
  );
}

function Sections() {
  const { may } = useViewer();
  const certifies = useCertifies();
  return (
    <nav aria-label={t('Sections')}>
      {GROUPS.map(([group, sections]) => (
        <div key={group}>
          <p>{group}</p>
          {sections
            .filter(([, , needs]) => !needs || may(needs))
            .filter(([path]) => path !== '/certifications' || certifies)
            .map(([path, title]) => (
              <NavLink key={path} to={path} end={path === '/'}>
                {title}
              </NavLink>
            ))}
        </div>
      ))}
      <a href={`${ROOT}graphiql`}>GraphiQL</a>
    </nav>
  );
}

function Account() {
  const { me, tenant } = useViewer();
  const navigate = useNavigate();

  async function leave() {
    if (hasUnsaved() && !confirmDiscarding()) return;
    await signOut();
    await navigate('/');
  }

  return (
    <div className="viewer">
      <strong>{me.name}</strong>
      {tenant && <Link to="/tenant">{tenant.name}</Link>}
      <div className="actions">
        <button onClick={() => void leave()}>{t('Sign out')}</button>
        <LanguageSwitch />
      </div>
    </div>
  );
}
