import {
  couldMap,
  groupMappings,
  groupsInWords,
  mappingsOf,
  roleInWords,
  roles,
  workspaces,
  type Context,
  type MappingRow,
} from '../../access';
import type { Finding } from '../../generated/resolvers';
import { readBatches, TRUE } from '../../platform/db';
import { inEnglish, say, worded } from '../../words';

/** "member in Y2K", or "auditor". */
async function mappedRoleInWords(context: Context, mapping: MappingRow) {
  const [own, workspace] = await Promise.all([
    context.load(roles, mapping.roleId),
    context.load(workspaces, mapping.workspaceId),
  ]);
  return roleInWords(mapping.role, own?.key, workspace?.key);
}

/** Each like `member in Y2K from the group "Testers"`. */
export async function rolesFromGroups(context: Context, userId: string): Promise<string[]> {
  const texts = (await mappingsOf(context, userId)).map(async (mapping) =>
    inEnglish(
      say('ROLE_THROUGH', {
        role: await mappedRoleInWords(context, mapping),
        group: await groupsInWords(context, [mapping]),
      }),
    ),
  );
  return Promise.all(texts);
}

/** Null while the mapping's maker could still make it. It goes on giving its role either way. */
export async function findingOn(context: Context, mapping: MappingRow): Promise<Finding | null> {
  const [isBacked, role, group] = await Promise.all([
    couldMap(context, mapping.makerId, mapping),
    mappedRoleInWords(context, mapping),
    groupsInWords(context, [mapping]),
  ]);
  if (isBacked) return null;
  return { kind: 'UNBACKED_MAPPING', ...worded(say('MAPPING_NOT_BACKED', { group, role })) };
}

export async function unbackedMappings(context: Context): Promise<Finding[]> {
  const found = [];
  const range = { by: 'tenantId', where: TRUE };
  for await (const mappings of readBatches(context.store, groupMappings, range))
    found.push(...(await Promise.all(mappings.map((mapping) => findingOn(context, mapping)))));
  return found.filter((finding) => finding !== null);
}
