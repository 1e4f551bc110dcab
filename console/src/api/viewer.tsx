import { createContext, use, useEffect, type ReactNode } from 'react';
import { graphql } from '../generated';
import type { Permission, ViewerQuery } from '../generated/graphql';
import { Waiting } from '../ui/loaded';
import { rememberTenant } from './last-tenant';
import { useData } from './use-data';

const ViewerQueryDocument = graphql(`
  query Viewer {
    me {
      id
      name
    }
    tenant {
      slug
      name
      permissions
    }
  }
`);

interface Viewer {
  me: NonNullable<ViewerQuery['me']>;
  tenant: ViewerQuery['tenant'] | undefined;
  /** Whether the tenant's `permissions` hold this one. */
  may: (permission: Permission) => boolean;
}

const ViewerContext = createContext<Viewer | null>(null);

export function ViewerProvider({ children }: { children: ReactNode }) {
  const { data, ...progress } = useData(ViewerQueryDocument, {});
  const tenant = data?.tenant;
  useEffect(() => {
    if (tenant) rememberTenant(tenant.slug);
  }, [tenant]);
  const may = (permission: Permission) => tenant?.permissions.includes(permission) ?? false;
  if (data?.me)
    return <ViewerContext value={{ me: data.me, tenant, may }}>{children}</ViewerContext>;
  return (
    <main className="entry">
      <Waiting {...progress} />
    </main>
  );
}

export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('useViewer needs a ViewerProvider above it.');
  return viewer;
}
