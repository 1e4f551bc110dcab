import { users, type Model } from '../access';
import {
  defineModel,
  type Condition,
  type ModelDefinition,
  type ResourceDefinition,
} from '../engine';
import type { GuardCondition } from '../generated/resolvers';
import type { Catalog } from './catalog';
import { typeOf, type Resource } from './feature';
import { ACTION_ALIASES, WORDS } from './words';

/** Our model: the features' rows, and what holds for all of them. */
export function modelOf(catalog: Catalog): Model {
  const { features, resources } = catalog;
  const merged = <Value>(parts: (Readonly<Record<string, Value>> | undefined)[]) =>
    Object.fromEntries(parts.flatMap((part) => Object.entries(part ?? {})));
  return defineModel<ModelDefinition>({
    tenant: 'tenantId',
    roles: ['global_admin'],
    group: { type: 'Workspace', roles: ['workspace_admin', 'workspace_member'] },
    noRole: 'no_workspace_role',
    resources: Object.fromEntries(
      resources.map((each) => [typeOf(each.table), definitionOf(each)]),
    ),
    activeStatus: 'ACTIVE',
    admission: 'TENANT_ACCESS',
    tenantType: 'Tenant',
    userType: 'User',
    governed: merged(features.map(({ governed }) => governed)),
    personal: Object.fromEntries(
      features.flatMap(({ personal = [] }) => personal.map((type) => [type, 'ownerId'])),
    ),
    conditions: conditionsOf(catalog),
    words: WORDS,
    actionAliases: merged([ACTION_ALIASES, ...resources.map(({ actionAliases }) => actionAliases)]),
  }) as unknown as Model;
}

function definitionOf(resource: Resource): ResourceDefinition {
  const { table, actions, addedActions, containerActions, groupActions, aliases } = resource;
  const column = (name: string) => (name in table.columns ? name : undefined);
  return {
    ...{ actions, addedActions, containerActions, groupActions, aliases },
    ...{ impliedBy: resource.impliedBy, inherits: resource.inherits },
    owner: table === users ? 'id' : column('ownerId'),
    group: column('workspaceId'),
  };
}

function conditionsOf(catalog: Catalog): Record<GuardCondition, Condition> {
  return {
    ID_IS_OF_TYPE: {
      argument: 'id',
      applies: ({ value, type }) => catalog.typeOfId(value as string) === type,
      opening: (type) => `An id of type ${type} needs`,
      isExhaustive: true,
    },
    INACTIVE_USERS_ASKED: {
      argument: 'status',
      applies: ({ value }) => ((value ?? []) as string[]).some((status) => status !== 'ACTIVE'),
      opening: () => 'Any status but ACTIVE needs',
    },
    PAST_ASKED: {
      argument: 'at',
      applies: ({ value }) => value != null,
      opening: () => 'With `at`, needs',
    },
    ANOTHER_USER_ASKED: {
      argument: 'userId',
      applies: ({ value, person }) => (value ?? person.id) !== person.id,
      opening: () => 'For another user, needs',
    },
  };
}
