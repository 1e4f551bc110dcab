import { cellAllows, modelOf, withImplied, type Facts, type Row } from '../engine';
import type { Permission } from '../generated/resolvers';
import { say, sentenceOf, type Sayable, type Sentence } from '../words';
import type { Matrix, Model, Principal } from './policy';

// The engine's `reasonFor` says the same in English alone. A test holds the two together.

export const permissionInWords = ({ resource, action }: Row) =>
  say('PERMISSION', { resource, action });

function ownerOf({ resource, toward }: Row, toOneself: Sayable): Sayable {
  if (toward === 'User') return toOneself;
  const type = toward ?? 'Tenant';
  return type === resource ? 'THE_OWNER' : say('OWNER_OF', { type });
}

/** Who has a permission: a list of holders, everyone or nobody. */
export function holdersOf(given: Model, matrix: Matrix, permission: Permission): Sentence[] {
  const model = modelOf(given, matrix);
  const cells = withImplied(model, matrix);
  const columns = model.columns.filter((column) => cellAllows(model, cells, permission, column));
  if (columns.length === 0) return [sentenceOf('NOBODY')];
  if (columns.length === model.columns.length) return [sentenceOf('EVERYONE')];
  const holders = new Map<string, Sayable>([
    ['owner', ownerOf(model.row(permission), 'THE_USER_THEMSELF')],
    ['global_admin', 'GLOBAL_ADMINS'],
    ['workspace_admin', 'WORKSPACE_ADMINS'],
    ['workspace_member', 'WORKSPACE_MEMBERS'],
    ['no_workspace_role', 'PEOPLE_WITH_NO_ROLE'],
  ]);
  return columns.map((role) => sentenceOf(holders.get(role) ?? say('THE_ROLE', { role })));
}

/** Who has the permission, and what the person is. `key` names the object's workspace. */
export function reasonSentence(
  principal: Principal,
  asked: Permission,
  facts: Facts,
  { who, key }: { who: 'you' | 'they'; key?: string },
): Sentence {
  const { model, matrix } = principal;
  const { permission, held } = principal.decide(asked, facts);
  const row = model.row(permission);
  const holders = holdersOf(model, matrix, permission);
  const rule = say('RULE', { permission: permissionInWords(row), holders });
  if (!principal.isActive) return say('PERSON_NOT_ACTIVE', { rule, who });
  if (held.length === 0)
    return facts.tenantId === principal.tenantId && !principal.fallback
      ? say('NO_ROLE_COUNTS', { rule, who })
      : say('OTHER_TENANT', { rule });
  const exceeded = principal.bounds?.exceeded(permission, facts);
  if (exceeded)
    return say('TOKEN_LIMITED', { rule, limit: exceeded === 'groups' ? 'workspaces' : exceeded });

  const named = key === undefined ? 'THAT_WORKSPACE' : say('WORKSPACE_KEY', { key });
  const place = row.toward !== null && facts.groupId !== null ? named : null;
  const workspace = sentenceOf(place ?? 'A_WORKSPACE');
  const builtIn = new Map<string, Sayable>([
    ['owner', ownerOf(row, 'IS_THAT_USER')],
    ['global_admin', 'IS_GLOBAL_ADMIN'],
    ['workspace_admin', say('IS_ADMIN', { workspace })],
    ['workspace_member', say('IS_MEMBER', { workspace })],
    [
      'no_workspace_role',
      say('IS_WITHOUT_ROLE', { workspace: sentenceOf(place ?? 'ANY_WORKSPACE') }),
    ],
  ]);
  const inOwn = (role: string) =>
    model.bitOf(role) & model.groupExtraBits
      ? say('IS_IN_ROLE_OF', { role, workspace })
      : say('IS_IN_ROLE', { role });
  const standings = held.map((column) => sentenceOf(builtIn.get(column) ?? inOwn(column)));
  return say('DECIDED', { rule, who, standings });
}
