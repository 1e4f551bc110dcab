import { graphql } from '../../generated';
import type { WorkspaceSummaryFragment } from '../../generated/graphql';
import { Link } from '../../router';

graphql(`
  fragment WorkspaceSummary on Workspace {
    id
    key
    name
    permissions
  }
`);

export interface WorkspaceProps {
  workspace: WorkspaceSummaryFragment;
}

export function WorkspaceLink({ workspace: { id, name, permissions } }: WorkspaceProps) {
  return permissions.includes('WORKSPACE_READ') ? (
    <Link to={`/workspaces/${id}`}>{name}</Link>
  ) : (
    name
  );
}
