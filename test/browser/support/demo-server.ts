import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { CATALOG } from '../../../src/features';
import { packageFile } from '../../../src/platform';
import { Database, parseDatabaseUrl, Store } from '../../../src/platform/db';
import { deliveries } from '../../../src/resources';
import { clientOf } from '../../support/client';
import { createDatabase } from '../../support/database';
import { takeMail } from '../../support/mail';
import { permatrix, serve } from '../../support/processes';

export const PASSWORD = 'a sample password';

/** The sample tenant's own matrix, as CSV. */
export const sampleMatrix = () =>
  `${readFileSync(packageFile('schema/matrix.csv'), 'utf8')}Tenant,edit_matrix,deny,allow,deny,deny,deny\n`;

export type DemoServer = Awaited<ReturnType<typeof startDemoServer>>;

/** The built `permatrix serve --demo`, with ways to prepare what a test is not about. */
export async function startDemoServer(settings: Record<string, string> = {}) {
  const database = await createDatabase();
  const env = { ...database.env, DEMO_PASSWORD: PASSWORD, ...settings };
  const { url, stop } = await serve({ env, cwd: database.folder }, ['--demo']);
  const inbox = [];

  async function apiAs(who: string) {
    const { token } = await clientOf(url).get(
      `mutation { login(tenant: "demo", email: "${who}@example.com", password: "${PASSWORD}") { token } }`,
    );
    return clientOf(url, token);
  }
  const admin = await apiAs('global-admin');

  async function mailedLink(to: string, page: string): Promise<string> {
    for (let attempt = 0; attempt < 100; attempt++) {
      inbox.push(...(await takeMail(env.MAIL_DIR)));
      const mail = inbox.findLast((one) => one.to === to && one.text.includes(`/${page}#`));
      if (mail) return /http\S+#token=\S+/.exec(mail.text)![0];
      await sleep(200);
    }
    throw new Error(`No link to ${page} was mailed to ${to}.`);
  }

  /** Adds an active person, `WHO@example.com`, and gives their id. */
  async function addPerson(who: string, name = who): Promise<string> {
    const email = `${who}@example.com`;
    const { id } = await admin.get(`mutation { inviteUser(email: "${email}") { id } }`);
    const [, token] = (await mailedLink(email, 'accept-invitation')).split('#token=');
    await clientOf(url).get(
      `mutation ($name: String!) { acceptInvitation(token: "${token}", name: $name, password: "${PASSWORD}") { token } }`,
      { name },
    );
    return id;
  }

  /** The names of the mails that are queued for a user and not yet due. No API shows them. */
  async function waitingNotices(userId: string): Promise<string[]> {
    const opened = await Database.open(parseDatabaseUrl(database.url), {
      poolSize: 1,
      timeoutMs: 60_000,
      layout: CATALOG,
    });
    const waiting = await Store.acrossTenants(opened.reader)
      .select(deliveries, { recipientId: userId, status: 'PENDING' })
      .finally(() => opened.close());
    return waiting.map(({ notice }) => notice);
  }

  const { nodes } = await admin.get('{ workspaces { nodes { id } } }');
  return {
    url,
    sampleWorkspacePath: `/workspaces/${nodes[0].id}`,
    apiAs,
    mailedLink,
    addPerson,
    waitingNotices,
    scimToken: async () =>
      (await permatrix(['scim', 'token', '--tenant', 'demo'], { env })).stdout.trim(),
    async stop() {
      await stop();
      await database.drop();
    },
  };
}
