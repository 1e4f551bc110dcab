import { Link } from 'react-router';
import { useLiftingRole, workspaceKeyIn, type Denial } from '../api/lifting-role';
import { problemsOf } from '../api/problems';
import { useViewer } from '../api/viewer';
import { t } from '../words';
import { titleOf } from '../words/names';
import type { Query } from './loaded';

/** Leads to a request for the role that would lift a denial. Without such a role, it shows nothing. */
export function OfferToAsk({ mayNotExist, ...denial }: Denial & { mayNotExist?: boolean }) {
  const { isLoading, role, key, inOneWorkspace } = useLiftingRole(denial);
  if (isLoading) return <div aria-busy hidden />;
  if (!role) return null;
  const values = {
    role: titleOf(role),
    place: key ?? (inOneWorkspace ? t('its workspace') : t('any workspace')),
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
