import { useQuery } from '@apollo/client/react';
import { graphql } from '../generated';
import type { MatrixColumn, Permission, WorkspaceRole } from '../generated/graphql';
import { useViewer } from './viewer';

const OwnStanding = graphql(`
  query OwnStanding($key: String, $id: ID!, $byId: Boolean!) {
    me {
      isGlobalAdmin
      memberships(first: 100, search: $key) {
        nodes {
          role
          workspace {
            id
            key
          }
        }
      }
    }
    workspace(id: $id) @include(if: $byId) {
      key
    }
  }
`);

/** The lowest first. */
const ROLES: [WorkspaceRole, MatrixColumn][] = [
  ['MEMBER', 'WORKSPACE_MEMBER'],
  ['ADMIN', 'WORKSPACE_ADMIN'],
];

/** The rows for which only the role in one workspace counts. For the others, that in any does. */
const OF_ONE_WORKSPACE = /^(WORKSPACE_(?!CREATE)|PIPELINE_|PLAN_|GATEKEEPER_|USER_\w+_WORKSPACE_)/;

/** `Y2K` for the keys `Y2K`, `Y2K-0001A`, `P-Y2K-0001A` and `G-Y2K-0001A`. */
export function workspaceKeyIn(objectKey: string | null | undefined): string | undefined {
  return /^(?:[PG]-)?([A-Z\d]{3})(?:-|$)/.exec(objectKey?.toUpperCase() ?? '')?.[1];
}

export interface Denial {
  /** The rows that the viewer lacks. */
  needs: Permission[];
  /** The key of the workspace, or of an object in it, if it is known. */
  objectKey?: string | null;
  /** For a page that knows its workspace only by id. */
  workspaceId?: string;
}

/** The lowest role above the viewer's own for which the tenant's matrix allows what was denied. */
export function useLiftingRole({ needs, objectKey, workspaceId }: Denial) {
  const rows = useViewer().permissionMatrix?.rows ?? [];
  const knownKey = workspaceKeyIn(objectKey);
  const { data, loading } = useQuery(OwnStanding, {
    variables: { key: knownKey, id: workspaceId ?? '', byId: workspaceId !== undefined },
  });

  const inOneWorkspace = needs.some((permission) => OF_ONE_WORKSPACE.test(permission));
  const seats = data?.me?.memberships?.nodes ?? [];
  const seat = seats.find(
    ({ workspace }) => workspace && (workspace.key === knownKey || workspace.id === workspaceId),
  );
  const counted = inOneWorkspace ? [seat] : seats;
  const rank = Math.max(
    -1,
    ...counted.map((held) => ROLES.findIndex(([role]) => role === held?.role)),
  );
  const allows = (column: MatrixColumn) =>
    needs.every((need) => rows.find((row) => row.permission === need)?.allowed.includes(column));

  // If a column that they hold allows it, no role is missing: the key is unknown, for example.
  const isGlobalAdmin = data?.me?.isGlobalAdmin ?? false;
  const ownColumn = ROLES[rank]?.[1] ?? (isGlobalAdmin ? 'GLOBAL_ADMIN' : 'NO_WORKSPACE_ROLE');
  const isAllowed = allows(ownColumn) || (isGlobalAdmin && allows('GLOBAL_ADMIN'));
  const lifting = ROLES.slice(rank + 1).find(([, column]) => allows(column));
  return {
    isLoading: loading && !data,
    role: data && !isAllowed ? lifting?.[0] : undefined,
    key: knownKey ?? seat?.workspace?.key ?? data?.workspace?.key,
    inOneWorkspace,
  };
}
