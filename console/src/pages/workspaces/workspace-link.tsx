import { graphql } from '../../generated';
import type { WorkspaceSummaryFragment } from '../../generated/graphql';
import { ObjectLink } from '../../ui/values';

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

export function WorkspaceLink({ workspace }: { workspace?: WorkspaceSummaryFragment | null }) {
  return <ObjectLink type="Workspace" to={workspace} />;
}
