import { badInput, type Context } from '../../context';
import { tenants, users } from '../../db';
import type { Resolvers } from '../generated/resolvers';
import { permissionsField, relation } from '../shared/fields';
import { updateResource } from '../shared/resources';
import { normalizeSlug } from '../shared/text';
import { createTenant, deleteTenant } from './service';

const ownTenant = (context: Context) => context.get(tenants, context.principal.person.tenantId);

export const tenantResolvers: Resolvers = {
  Query: { tenant: (_parent, _args, context) => ownTenant(context) },
  Tenant: { permissions: permissionsField('Tenant'), owner: relation(users, 'ownerId') },
  Mutation: {
    updateTenant: async (_parent, { input }, tx) =>
      updateResource(tx, tenants, await ownTenant(tx), input),
    createTenant: async (_parent, { input }, tx) => (await createTenant(tx, input)).tenant.id,
    async deleteTenant(_parent, { slug }, tx) {
      const tenant = await ownTenant(tx);
      if (normalizeSlug(slug) !== tenant.slug)
        throw badInput('slug', 'must be that of your own tenant.');
      return deleteTenant(tx, tenant);
    },
  },
};
