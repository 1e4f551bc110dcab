// What the rest of the server may use. The door is not here: a right changes only by a verb.
export * from './caller';
export * from './changes';
export * from './checks';
export * from './context';
export * from './group-roles';
export * from './held-roles';
export * from './people';
export * from './person';
export * from './policy';
export * from './role-permissions';
export * from './server-settings';
export * from './services';
export * from './tables';
export * from './tenant-matrix';
export * from './terms';
export * from './uses';
export {
  audit,
  auditDenial,
  type AuditDetails,
  type AuditState,
  type HeldOwnRole,
  type HeldRole,
} from './audit';
export { adminsOf } from './factor-rule';
export { endRolesEverywhere, type TermChange } from './due-roles';
export { entriesAt } from './ledger';
export { asBearer, inTenant, type Purpose } from './transaction';

export { endOfActorsRight, futureEnd } from './laws/ends';
export { starterLinksOf, type StarterLinks } from './laws/lending';
export { authorizeManaging, endOfRightToToken, endOfRightToUrl } from './laws/service-accounts';
export { assertTokenMay, tokenLimitsIn, type TokenLimits } from './laws/token-limits';

// Every way in which a right comes or goes.
export { activateUser } from './verbs/activation';
export * from './verbs/credentials';
export { disableUser } from './verbs/disabling';
export { assignGlobalAdmin, removeGlobalAdmin } from './verbs/global-admins';
export * from './verbs/groups';
export * from './verbs/mappings';
export { mayAllowCells, resultOf, storeVersion } from './verbs/matrix';
export { assignRole, unassignRole } from './verbs/own-roles';
export * from './verbs/role-columns';
export * from './verbs/owners';
export { changeReceiver } from './verbs/receivers';
export { resealSecrets } from './verbs/resealing';
export * from './verbs/second-factors';
export { changeSignInRules } from './verbs/sign-in-rules';
export * from './verbs/service-accounts';
export * from './verbs/starters';
export {
  addUser,
  changeAddress,
  restoreUser,
  resumeByDirectory,
  resumeUser,
  suspendByDirectory,
  suspendUser,
} from './verbs/states';
export * from './verbs/tenants';
export * from './verbs/workspace-owners';
export { giveRole, removeAdmin, revokeAccess } from './verbs/workspace-roles';

export type { Consequences, Stoppable } from './watch';
export { holdersOf, permissionInWords } from './reason';
