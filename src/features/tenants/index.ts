import { changeSignInRules, deleteTenant, tenants, users, type Context } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { assertVersion, badInput, normalizeSlug } from '../../platform';
import { permissionsField, relation, updateResource, type Feature } from '../../resources';
import { addTenantCommands } from './commands';
import { createTenant } from './service';

const ownTenant = (context: Context) => context.get(tenants, context.principal.tenantId);

const resolvers: Resolvers = {
  Query: { tenant: (_parent, _args, context) => ownTenant(context) },
  Tenant: {
    permissions: permissionsField('Tenant'),
    owner: relation(users, 'ownerId'),
    secondFactor: ({ secondFactor }) => secondFactor ?? 'OPTIONAL',
  },
  Mutation: {
    async updateTenant(_parent, { input }, tx) {
      const tenant = await ownTenant(tx);
      assertVersion(tenant, input.expectedVersion);
      return updateResource(tx, tenants, await changeSignInRules(tx, tenant, input), input);
    },
    createTenant: async (_parent, { input }, tx) => (await createTenant(tx, input)).tenant.id,
    async deleteTenant(_parent, { slug }, tx) {
      const tenant = await ownTenant(tx);
      if (normalizeSlug(slug) !== tenant.slug) throw badInput('slug', 'OTHER_SLUG');
      return deleteTenant(tx, tenant);
    },
  },
};

export const tenantFeature: Feature = {
  resource: {
    table: tenants,
    actions: ['access', 'create', 'read', 'edit', 'delete'],
    addedActions: ['edit_matrix'],
    passesTo: 'successor',
    actionAliases: { access: ['访问'], edit_matrix: ['编辑矩阵', '编辑权限矩阵'] },
    aliases: ['tenants', '租户'],
  },
  resolvers,
  commands: addTenantCommands,
};
