import { useQuery } from '@apollo/client/react';
import { Link } from 'react-router';
import { problemsOf } from '../api/problems';
import { useViewer } from '../api/viewer';
import { graphql } from '../generated';
import type { Permission } from '../generated/graphql';
import { t } from '../words';
import { titleOf } from '../words/names';
import type { Query } from './loaded';

const LiftingRole = graphql(`
  query LiftingRole($needs: [Permission!]!, $workspaceId: ID, $workspaceKey: String) {
    liftingRole(permissions: $needs, workspaceId: $workspaceId, workspaceKey: $workspaceKey) {
      role
      workspaceKey
      inAnyWorkspace
    }
  }
`);

/** `Y2K` for the keys `Y2K`, `Y2K-0001A`, `P-Y2K-0001A` and `G-Y2K-0001A`. */
function workspaceKeyIn(objectKey: string | null | undefined): string | undefined {
  return /^(?:[PG]-)?([A-Z\d]{3})(?:-|$)/.exec(objectKey?.toUpperCase() ?? '')?.[1];
}

interface Denial {
  /** The rows that the viewer lacks. */
  needs: Permission[];
  /** The key of the workspace, or of an object in it, if it is known. */
  objectKey?: string | null;
  /** For a page that knows its workspace only by id. */
  workspaceId?: string;
}

/** Leads to a request for the role that would lift a denial. Without such a role, it shows nothing. */
export function OfferToAsk({ mayNotExist, ...denial }: Denial & { mayNotExist?: boolean }) {
  const { needs, objectKey, workspaceId } = denial;
  const { data, loading } = useQuery(LiftingRole, {
    variables: { needs, workspaceId, workspaceKey: workspaceKeyIn(objectKey) },
  });
  if (!data?.liftingRole) return loading && <div aria-busy hidden />;
  const { role, workspaceKey: key, inAnyWorkspace } = data.liftingRole;
  const values = {
    role: titleOf(role),
    place: key ?? (inAnyWorkspace ? t('any workspace') : t('its workspace')),
  };
  return (
    <p className="callout info">
      <span>
        {mayNotExist
          ? t('If it exists, the role “{role}” in {place} would let you see it.', values)
          : t('The role “{role}” in {place} would allow this.', values)}
      </span>
      <Link to={`/requests?ask=${role}&key=${key ?? ''}`}>{t('Ask for access')}</Link>
    </p>
  );
}

interface RefusalProps extends Omit<Denial, 'needs'> {
  query: Query;
  /** The matrix's resource that the page is about. */
  resource: string;
}

/** The offer for a page whose query was refused, wholly or in part. */
export function OfferOnRefusal({ query, resource, ...place }: RefusalProps) {
  const rows = useViewer().permissionMatrix?.rows.filter((row) => row.resource === resource) ?? [];
  const problems = problemsOf(query.error);
  // A hidden object's key is answered like one that does not exist.
  const mayNotExist =
    workspaceKeyIn(place.objectKey) !== undefined &&
    problems.some(({ code }) => code === 'NOT_FOUND');
  const needs = rows
    .filter(({ permission, action }) =>
      mayNotExist ? action === 'list' : problems.some((denied) => denied.permission === permission),
    )
    .map(({ permission }) => permission);
  return needs.length > 0 && <OfferToAsk needs={needs} mayNotExist={mayNotExist} {...place} />;
}
