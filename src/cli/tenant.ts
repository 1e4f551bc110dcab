import type { Command } from 'commander';
import { deleteTenant, inTenant, type Context, type Services, type UserRow } from '../access';
import { attemptNext } from '../features/deliveries/attempt';
import { createTenant, recoverTenant, type Admin } from '../features/tenants/service';
import { hashPassword } from '../identity/credentials/passwords';
import { requiresSingleSignOn } from '../identity/providers';
import { BadInput } from '../platform';
import { sql } from '../platform/db';
import { Mailer } from '../platform/sending/mailer';
import { deliveries, type DeliveryRow } from '../resources';
import { allTenants, operatorContext, readingTenant, tenantBySlug, withServices } from './services';

type AdminOptions = Omit<Admin, 'passwordHash'>;

const PASSWORD_HELP =
  '\nWith ADMIN_PASSWORD set, the admin can sign in at once. Without, they get a link by mail.';

export function addTenantCommands(program: Command): void {
  const tenant = program.command('tenant').description('create, list, delete and recover tenants');
  const withAdmin = (name: string, description: string) =>
    tenant
      .command(name)
      .description(description)
      .requiredOption('--slug <slug>', 'what signing in calls the tenant')
      .requiredOption('--admin-email <email>', "the admin's address")
      .option('--admin-name <name>', 'the name of an admin who is new', 'Admin')
      .addHelpText('after', PASSWORD_HELP);

  withAdmin('create', 'migrate, then make a tenant and its first admin')
    .requiredOption('--name <name>', 'the display name')
    .action((options: { slug: string; name: string } & AdminOptions) =>
      withServices('migrate', async (services) => {
        const passwordHash = await adminPasswordHash(services);
        const made = await asOperator(services, '', 'createTenant', (tx) =>
          createTenant(tx, { ...options, passwordHash }),
        );
        console.log(`Created the tenant ${made.tenant.slug} (${made.tenant.id}).`);
        await tellAdmin(services, made.admin, passwordHash);
      }),
    );

  tenant
    .command('list')
    .description("print each tenant's slug, id, time of creation and name, with tabs between")
    .action(() =>
      withServices('migrated', async (services) => {
        const all = await allTenants(services);
        if (all.length === 0) console.error('There are no tenants.');
        for (const { slug, id, createdAt, name } of all)
          console.log([slug, id, new Date(createdAt).toISOString(), name].join('\t'));
      }),
    );

  tenant
    .command('delete')
    .description('delete a tenant with all that it holds but its audit log')
    .requiredOption('--slug <slug>', 'the tenant')
    .option('--yes', 'confirm: this cannot be undone')
    .action(({ slug, yes }: { slug: string; yes?: boolean }) =>
      withServices('migrated', async (services) => {
        const found = await tenantBySlug(services, slug);
        if (!yes)
          throw new Error(`This deletes the tenant ${found.slug} for good. Add --yes to go on.`);
        await asOperator(services, found.id, 'deleteTenant', (tx) => deleteTenant(tx, found));
        console.log(
          `Deleted the tenant ${found.slug}. "permatrix audit --tenant ${found.id}" still exports its audit log.`,
        );
      }),
    );

  withAdmin('recover', 'give a tenant a global admin who can sign in').action(
    (options: { slug: string } & AdminOptions) =>
      withServices('migrated', async (services) => {
        const { id } = await tenantBySlug(services, options.slug);
        const passwordHash = await adminPasswordHash(services);
        const { admin, isNew } = await asOperator(services, id, 'recoverTenant', (tx) =>
          recoverTenant(tx, id, { ...options, passwordHash }),
        );
        if (isNew)
          console.log(
            `No user had the address ${admin.email}, so this made a new account, and it is a global admin. If the address is a typo, disable that account now.`,
          );
        await tellAdmin(services, admin, passwordHash);
        if (await requiresSingleSignOn(await readingTenant(services, id)))
          console.log('The link leads to single sign-on, which this tenant requires.');
      }),
  );
}

export function asOperator<Result>(
  services: Services,
  tenantId: string,
  action: string,
  work: (tx: Context) => Promise<Result>,
): Promise<Result> {
  return inTenant(operatorContext(services), tenantId, { action, lock: 'exclusive' }, work).catch(
    nameTheOption,
  );
}

/** Bad input names its field as the API does: `adminEmail` for `--admin-email`. */
export function nameTheOption(error: unknown): never {
  if (!(error instanceof BadInput)) throw error;
  throw new Error(`--${error.field.replace(/[A-Z]/g, '-$&').toLowerCase()} ${error.problem}`);
}

async function adminPasswordHash(services: Services): Promise<string | undefined> {
  const password = process.env.ADMIN_PASSWORD;
  return password ? hashPassword(operatorContext(services), password, 'ADMIN_PASSWORD') : undefined;
}

async function tellAdmin(
  services: Services,
  { id, tenantId, email }: UserRow,
  passwordHash: string | undefined,
): Promise<void> {
  if (passwordHash !== undefined) {
    console.log(`${email} is a global admin, and can sign in with ADMIN_PASSWORD.`);
    return;
  }
  // No server may be running yet. If this attempt fails, the next server tries again.
  const mailer = new Mailer(services);
  try {
    while (await attemptNext(services, mailer, tenantId, id));
  } finally {
    mailer.close();
  }
  const { store } = await readingTenant(services, tenantId);
  const mail = await store.first(deliveries, { recipientId: id }, { orderBy: sql`seq DESC` });
  console.log(`${email} is a global admin. ${whereTheLinkIs(services, mail?.status)}`);
}

function whereTheLinkIs({ settings }: Services, status: DeliveryRow['status'] | undefined): string {
  const { SMTP_URL, MAIL_DIR } = settings;
  if (status === 'SENT')
    return SMTP_URL ? 'Their link was mailed.' : `Their link is in a mail in ${MAIL_DIR}.`;
  const next =
    status === 'PENDING' ? 'A running server tries again.' : 'Then run "permatrix tenant recover".';
  return `Their link has not been sent: check ${SMTP_URL ? 'SMTP_URL' : 'MAIL_DIR'}. ${next}`;
}
