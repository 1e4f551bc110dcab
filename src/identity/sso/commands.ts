import { Option, type Command } from 'commander';
import { ssoIdentities, type Services, type TenantRow } from '../../access';
import { counted } from '../../engine';
import { badInputInEnglish, checkSecretKeys, secretSetting, trimMarks } from '../../platform';
import { sql, TRUE } from '../../platform/db';
import {
  asOperator,
  DRY_RUN,
  nameTheOption,
  readingTenant,
  withTenant,
  type Cli,
} from '../../resources';
import { clientSecretOf, ssoProviders } from '../providers';
import { removeProvider, setProvider, unlinkEveryone, unlinkUser } from './configuration';
import { cleanHostedDomains, GOOGLE } from './hosted-domains';
import { cleanIssuer, isSameIssuer, issuerOptionOf } from './issuer';
import { discover, ProviderError, redirectUriOf } from './provider';

interface SetOptions {
  tenant: string;
  issuer: string;
  clientId: string;
  require?: boolean;
  trustEmail?: boolean;
  trustUsername?: boolean;
  hostedDomain?: string;
}

const SET_HELP = `
The client secret is read from SSO_CLIENT_SECRET. For the same issuer and client id it may be left
unset. A flag that is left out is turned off.`;

export function addSsoCommands(program: Command, cli: Cli): void {
  const sso = program.command('sso').description('set up single sign-on with OpenID Connect');
  const command = (name: string, description: string) =>
    sso.command(name).description(description).requiredOption('--tenant <slug>', 'the tenant');

  command('set', "check a tenant's identity provider, and store it")
    .requiredOption(
      '--issuer <url>',
      "the provider's issuer, or the address of its discovery document",
    )
    .requiredOption('--client-id <id>', 'what the provider calls Permatrix')
    .option('--require', 'turn passwords off, and end the sign-ins made with one')
    .option('--trust-email', 'link by an address that the provider does not call verified')
    .option('--trust-username', 'link by upn or preferred_username where there is no address')
    .option('--hosted-domain <domains>', 'let in only these Google organisations (the claim hd)')
    .option(...DRY_RUN)
    .addHelpText('after', SET_HELP)
    .action((options: SetOptions) =>
      withTenant(cli, options.tenant, (services, tenant) =>
        set(cli, services, tenant, options).catch(nameTheOption),
      ),
    );

  command('show', 'print the settings, without the secret').action((options: { tenant: string }) =>
    withTenant(cli, options.tenant, (services, tenant) => show(cli, services, tenant)),
  );

  command('remove', 'forget the provider and its identities, and end their sign-ins')
    .option(...DRY_RUN)
    .action((options: { tenant: string }) =>
      withTenant(cli, options.tenant, async (services, { id, slug }) => {
        await asOperator(cli, services, id, 'removeSingleSignOn', (tx) => removeProvider(tx, id));
        cli.print(`${slug} no longer has single sign-on. People sign in with a password.`);
      }),
    );

  command('unlink', "forget a user's identity, so that their next sign-in links anew")
    .option('--email <email>', "the user's address")
    .addOption(new Option('--all', 'every user, as for a new provider').conflicts('email'))
    .option(...DRY_RUN)
    .action(({ tenant, email, all }: { tenant: string; email?: string; all?: boolean }) =>
      withTenant(cli, tenant, async (services, { id }) => {
        if (email === undefined && !all) throw new Error('Name a user with --email, or add --all.');
        const whom = await asOperator(cli, services, id, 'unlinkIdentity', async (tx) =>
          email === undefined
            ? counted(await unlinkEveryone(tx, id), 'user')
            : unlinkUser(tx, email),
        );
        cli.print(`Unlinked ${whom}, and ended their single sign-ons.`);
      }),
    );
}

const storeOf = async (services: Services, { id }: TenantRow) =>
  (await readingTenant(services, id)).store;

async function set(
  cli: Cli,
  services: Services,
  tenant: TenantRow,
  options: SetOptions,
): Promise<void> {
  const typed = cleanIssuer(options.issuer);
  const { hostedDomain } = options;
  const hostedDomains = hostedDomain === undefined ? null : cleanHostedDomains(hostedDomain);
  const clientId = printable(options.clientId);
  if (clientId === null) throw badInputInEnglish('clientId', NOT_PRINTABLE);
  // Else a command without the servers' key would store the secret plain, or under a key that they lack.
  await checkSecretKeys(services.settings, services.database, services.catalog.tables);
  const stored = await (await storeOf(services, tenant)).first(ssoProviders, { clientId });
  const same = stored && isSameIssuer(stored.issuer, typed.issuer) ? stored : undefined;
  const clientSecret = clientSecretOr(cli, same && clientSecretOf(services, same));

  const { issuer } = await discover(services, typed).catch((error: unknown) => {
    if (!(error instanceof ProviderError)) throw error;
    // This is the way back in, and is needed most while the provider is down.
    if (!same?.isRequired || options.require)
      throw new Error(
        `Nothing was changed. Check --issuer ${issuerOptionOf(typed)}. ${error.message}`,
      );
    cli.warn(`${error.message} Passwords are turned on all the same.`);
    return same;
  });
  const ended = await asOperator(cli, services, tenant.id, 'setSingleSignOn', (tx) =>
    setProvider(tx, tenant.id, {
      ...{ issuer, clientId, clientSecret, hostedDomains },
      appId: typed.appId,
      isRequired: options.require ? 1 : 0,
      trustsEmail: options.trustEmail ? 1 : 0,
      trustsUsername: options.trustUsername ? 1 : null,
    }),
  );
  await show(cli, services, tenant);
  if (ended > 0) cli.print(`Ended ${counted(ended, 'sign-in')} made with a password.`);
}

const NOT_PRINTABLE = 'must have 1 to 1000 characters, all of them printable ASCII.';

/** RFC 6749, appendix A, allows no others in a client's id and secret. */
const printable = (typed: string) => /^[ -~]{1,1000}$/.exec(trimMarks(typed))?.[0] ?? null;

function clientSecretOr({ env }: Cli, stored: string | undefined): string {
  const typed = trimMarks(secretSetting(env, 'SSO_CLIENT_SECRET') ?? '') || stored;
  if (!typed) throw new Error('Set SSO_CLIENT_SECRET to the secret that the provider gave you.');
  const secret = printable(typed);
  if (secret === null) throw new Error(`SSO_CLIENT_SECRET ${NOT_PRINTABLE}`);
  return secret;
}

async function show(cli: Cli, services: Services, tenant: TenantRow): Promise<void> {
  const store = await storeOf(services, tenant);
  const provider = await store.first(ssoProviders, TRUE);
  if (!provider) {
    cli.print(`${tenant.slug} has no single sign-on.`);
    return;
  }
  const { issuer } = provider;
  const lines = {
    Issuer: issuerOptionOf(provider),
    'Client id': provider.clientId,
    Required: provider.isRequired ? 'yes: passwords are off' : 'no: passwords work too',
    'Trusts email': provider.trustsEmail ? 'yes: also unverified' : 'no: only verified',
    ...(provider.trustsUsername ? { Usernames: 'trusted where there is no address' } : {}),
    ...(provider.hostedDomains ? { Domains: provider.hostedDomains } : {}),
    'Linked users': await store.count(ssoIdentities, { issuer }),
    'Redirect URI': redirectUriOf(services),
    'Sign in at': `${services.publicUrl}/sso/start?tenant=${tenant.slug}`,
  };
  for (const [label, value] of Object.entries(lines))
    cli.print(`${label}:`.padEnd(14) + String(value));
  const strays = await store.count(ssoIdentities, sql`issuer <> ${issuer}`);
  if (strays > 0)
    cli.print(
      `Linked to another issuer, and so refused: ${counted(strays, 'user')}. See "permatrix sso unlink --all".`,
    );
  if (isSameIssuer(issuer, GOOGLE) && provider.hostedDomains === null)
    cli.warn('Google also vouches for private accounts. Keep them out with --hosted-domain.');
  if (services.settings.PUBLIC_URL === undefined)
    cli.warn("PUBLIC_URL is not set here. If the server's differs, so does the redirect URI.");
}
