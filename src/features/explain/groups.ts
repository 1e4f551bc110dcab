import { builtInColumnOf, mappingsOf, roles, type Context, type MappingRow } from '../../access';

/** The mappings that give a user one of the columns that they hold toward an object. */
export async function mappingsBehind(
  context: Context,
  userId: string,
  held: readonly string[],
  workspaceId: string | null,
): Promise<MappingRow[]> {
  const near = (await mappingsOf(context, userId)).filter(
    (each) => workspaceId === null || (each.workspaceId ?? workspaceId) === workspaceId,
  );
  const columns = await Promise.all(
    near.map(
      async (each) => (await context.load(roles, each.roleId))?.key ?? builtInColumnOf(each),
    ),
  );
  return near.filter((_each, index) => held.includes(columns[index] ?? ''));
}
