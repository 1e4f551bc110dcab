import type { Command } from 'commander';
import { deleteTenant, type Services, type UserRow } from '../../access';
import { hashPassword } from '../../identity/credentials/passwords';
import { requiresSingleSignOn } from '../../identity/providers';
import { secretSetting } from '../../platform';
import { sql } from '../../platform/db';
import { Mailer } from '../../platform/sending/mailer';
import {
  allTenants,
  asOperator,
  deliveries,
  DRY_RUN,
  operatorContext,
  readingTenant,
  withTenant,
  type Cli,
  type DeliveryRow,
} from '../../resources';
import { attemptNext } from '../deliveries/attempt';
import { createTenant, recoverTenant, type Admin } from './service';

type AdminOptions = Omit<Admin, 'passwordHash'>;

const PASSWORD_HELP =
  '\nWith ADMIN_PASSWORD set, the admin can sign in at once. Without, they get a link by mail.';

export function addTenantCommands(program: Command, cli: Cli): void {
  const tenant = program.command('tenant').description('create, list, delete and recover tenants');
  const withAdmin = (name: string, description: string) =>
    tenant
      .command(name)
      .description(description)
      .requiredOption('--slug <slug>', 'what signing in calls the tenant')
      .requiredOption('--admin-email <email>', "the admin's address")
      .option('--admin-name <name>', 'the name of an admin who is new', 'Admin')
      .option(...DRY_RUN)
      .addHelpText('after', PASSWORD_HELP);

  withAdmin('create', 'migrate, then make a tenant and its first admin')
    .requiredOption('--name <name>', 'the display name')
    .action((options: { slug: string; name: string } & AdminOptions) =>
      cli.withServices(cli.isDryRun ? 'migrated' : 'migrate', async (services) => {
        const passwordHash = await adminPasswordHash(cli, services);
        const made = await asOperator(cli, services, '', 'createTenant', (tx) =>
          createTenant(tx, { ...options, passwordHash }),
        );
        cli.print(`Created the tenant ${made.tenant.slug} (${made.tenant.id}).`);
        cli.print(await tellAdmin(services, made.admin, passwordHash));
      }),
    );

  tenant
    .command('list')
    .description("print each tenant's slug, id, time of creation and name, with tabs between")
    .action(() =>
      cli.withServices('migrated', async (services) => {
        const all = await allTenants(services);
        if (all.length === 0) cli.warn('There are no tenants.');
        for (const { slug, id, createdAt, name } of all)
          cli.print([slug, id, new Date(createdAt).toISOString(), name].join('\t'));
      }),
    );

  tenant
    .command('delete')
    .description('delete a tenant with all that it holds but its audit log')
    .requiredOption('--slug <slug>', 'the tenant')
    .option('--yes', 'confirm: this cannot be undone')
    .option(...DRY_RUN)
    .action(({ slug, yes }: { slug: string; yes?: boolean }) =>
      withTenant(cli, slug, async (services, found) => {
        if (!yes && !cli.isDryRun)
          throw new Error(`This deletes the tenant ${found.slug} for good. Add --yes to go on.`);
        await asOperator(cli, services, found.id, 'deleteTenant', (tx) => deleteTenant(tx, found));
        cli.print(
          `Deleted the tenant ${found.slug}. "permatrix audit --tenant ${found.id}" still exports its audit log.`,
        );
      }),
    );

  withAdmin('recover', 'give a tenant a global admin who can sign in').action(
    (options: { slug: string } & AdminOptions) =>
      withTenant(cli, options.slug, async (services, { id }) => {
        const passwordHash = await adminPasswordHash(cli, services);
        const { admin, isNew, hadFactor } = await asOperator(
          cli,
          services,
          id,
          'recoverTenant',
          (tx) => recoverTenant(tx, id, { ...options, passwordHash }),
        );
        if (isNew)
          cli.print(
            `No user had the address ${admin.email}, so this made a new account, and it is a global admin. If the address is a typo, disable that account now.`,
          );
        cli.print(await tellAdmin(services, admin, passwordHash));
        if (hadFactor) cli.print('Their second factor was removed.');
        if (await requiresSingleSignOn(await readingTenant(services, id)))
          cli.print('The link leads to single sign-on, which this tenant requires.');
      }),
  );
}

async function adminPasswordHash({ env }: Cli, services: Services): Promise<string | undefined> {
  const password = secretSetting(env, 'ADMIN_PASSWORD');
  return password ? hashPassword(operatorContext(services), password, 'ADMIN_PASSWORD') : undefined;
}

/** Mails a link to an admin without a password. Gives what to tell the operator. */
async function tellAdmin(
  services: Services,
  { id, tenantId, email }: UserRow,
  passwordHash: string | undefined,
): Promise<string> {
  if (passwordHash !== undefined)
    return `${email} is a global admin, and can sign in with ADMIN_PASSWORD.`;
  // No server may be running yet. If this attempt fails, the next server tries again.
  const mailer = new Mailer(services);
  try {
    while (await attemptNext(services, mailer, tenantId, { recipientId: id }));
  } finally {
    mailer.close();
  }
  const { store } = await readingTenant(services, tenantId);
  const mail = await store.first(deliveries, { recipientId: id }, { orderBy: sql`seq DESC` });
  return `${email} is a global admin. ${whereTheLinkIs(services, mail?.status)}`;
}

function whereTheLinkIs({ settings }: Services, status: DeliveryRow['status'] | undefined): string {
  const { SMTP_URL, MAIL_DIR } = settings;
  if (status === 'SENT')
    return SMTP_URL ? 'Their link was mailed.' : `Their link is in a mail in ${MAIL_DIR}.`;
  const next =
    status === 'PENDING' ? 'A running server tries again.' : 'Then run "permatrix tenant recover".';
  return `Their link has not been sent: check ${SMTP_URL ? 'SMTP_URL' : 'MAIL_DIR'}. ${next}`;
}
