import { startSmtpServer } from '../runs/listeners';
import { changeCells } from '../support/matrices';
import { inDays } from './support/days';
import { PASSWORD } from './support/demo-server';
import { act, button, buttonsOf, fact, fill, picture, useSite } from './support/site';

describe('with mail saved as files', () => {
  const site = useSite();
  let admin, lead, workspaceId: string;
  beforeAll(async () => {
    const { apiAs } = site.server();
    [admin, lead] = [await apiAs('global-admin'), await apiAs('workspace-admin')];
    ({ id: workspaceId } = await lead.get('{ workspaceByKey(key: "Y2K") { id } }'));
  });
  const idOf = async (who: string) =>
    (await admin.get(`{ users(search: "${who}@") { nodes { id } } }`)).nodes[0].id;

  test('nothing that was typed into GraphiQL stays in the browser', async () => {
    const page = await site.openAs('member');
    await page.evaluate(() => localStorage.setItem('graphiql:queries', '{"queries":[]} pmx_old'));
    await button(page, 'Sign out').click();
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    const stored = () => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
    expect(await stored()).not.toContain('pmx_');

    await page.goto('/graphiql');
    await page.locator('.monaco-editor').getByText('WhoAmI').click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.insertText(
      `mutation { login(tenant: "demo", email: "member@example.com", password: "${PASSWORD}") { token } }`,
    );
    await page.keyboard.press('ControlOrMeta+Enter');
    await page.getByLabel('Result Window').getByText('pmx_').waitFor();
    expect(await stored()).not.toMatch(/pmx_|password/);
  });

  test('an open tab follows a change of rights, and of the matrix', async () => {
    const page = await site.showAs('member', '/workspaces/Y2K');
    expect(await buttonsOf(page)).not.toContain('Edit');
    const role = `workspaceId: "${workspaceId}", userId: "${await idOf('member')}"`;
    await lead.get(`mutation { assignWorkspaceAdmin(${role}) { role } }`);
    await fact(page, 'Your role').getByText('Admin').waitFor();
    expect(await buttonsOf(page)).toContain('Edit');
    await lead.get(`mutation { removeWorkspaceAdmin(${role}) { role } }`);

    await page.getByRole('link', { name: 'Matrix' }).click();
    await button(page, 'Case.delete, Owner: denied').waitFor();
    await changeCells(admin, { CASE_DELETE: { OWNER: true } });
    await button(page, 'Case.delete, Owner: allowed').waitFor();
  });

  test('a new URL comes with a curl line, and goes when it is replaced elsewhere', async () => {
    const { id, key } = await lead.get(
      `mutation { createGatekeeper(input: { workspaceId: "${workspaceId}", name: "Gate", pipelineIds: [], inputNames: ["commit"] }) { id key } }`,
    );
    const page = await site.showAs('workspace-admin', `/gates/${key}`);
    await act(page, 'Issue URL');
    const url = await page.getByLabel('The new URL').inputValue();
    expect(await page.locator('pre').textContent()).toBe(
      `curl --fail-with-body -X POST '${url}' --data '{"inputs":{"commit":"COMMIT"}}'`,
    );
    await picture(page, 'gatekeeper-url');
    await lead.get(`mutation { issueGatekeeperUrl(id: "${id}") }`);
    await page.getByText('has been replaced or ended').waitFor();
    expect(await page.content()).not.toContain(url);
  });

  test('a plan asks for its time zone, and times name theirs', async () => {
    const page = await site.showAs('workspace-admin', `/plans?workspace=${workspaceId}`);
    expect(await page.locator('time').first().textContent()).toMatch(/ [A-Z]{3,}[+\-\d:]*$/);
    await button(page, 'Create plan').click();
    await fill(page, { Name: 'Zoneless', Schedule: '0 3 1 1 *', 'Time zone': '' });
    await page.keyboard.press('Enter');
    await page.locator('[name=timezone]:invalid:focus').waitFor();
    expect((await lead.get('{ plans(search: "Zoneless") { totalCount } }')).totalCount).toBe(0);
  });

  test('asking for a new link promises none, and says the same for any address', async () => {
    const page = await site.open('/forgot-password');
    const answers = [];
    for (const Email of ['member@example.com', 'nobody@example.com']) {
      await page.reload();
      await fill(page, { Tenant: 'demo', Email });
      await page.keyboard.press('Enter');
      await page.getByText(`If a link can be made for ${Email}`).waitFor();
      answers.push((await page.locator('main').innerText()).replace(Email, ''));
    }
    await picture(page, 'new-link');
    expect(answers[0]).toBe(answers[1]);
    expect(answers[0]).toContain('If none comes, ask an admin.');
  });

  test('a role for 7 days gets one reminder, and its holder sees when it ends', async () => {
    const page = await site.showAs('workspace-admin', '/workspaces/Y2K');
    await act(page, 'Grant access', { Person: 'no-role@', 'Role ends': 'In 7 days' });
    const waiting = await site.server().waitingNotices(await idOf('no-role'));
    expect(waiting.filter((notice) => notice === 'roleEndsSoon')).toHaveLength(1);

    for (const address of [workspaceId, 'Y2K']) {
      const own = await site.showAs('no-role', `/workspaces/${address}`);
      expect(await fact(own, 'Your role').textContent()).toMatch(/^Member until /);
      await own.getByText('The list of members is hidden from you.').waitFor();
      expect(await own.getByRole('alert').count()).toBe(0);
      await picture(own, 'own-workspace');
    }
  });

  test('a temporary global admin is told that they cannot undo a denial', async () => {
    await admin.get(
      `mutation { assignGlobalAdmin(userId: "${await idOf('member')}", expiresAt: "${inDays(1)}") { id } }`,
    );
    const page = await site.showAs('member', '/');
    await button(page, 'Edit').click();
    await button(page, 'Case.create, No workspace role: allowed').click();
    await page.getByText('You cannot undo this yourself.').waitFor();
    await picture(page, 'cannot-undo');
  });

  test('a mistyped address gets a page in the reader’s language, and a program its error', async () => {
    const page = await site.open('/people/too/mistyped', { locale: 'zh-CN' });
    await page.getByRole('heading', { name: '没有这个页面' }).waitFor();
    await button(page, 'English').click();
    await page.getByRole('heading', { name: 'There is no such page' }).waitFor();
    await picture(page, 'not-found');
    expect((await page.reload()).status()).toBe(404);
    const answer = await fetch(page.url());
    expect((await answer.json()).errors[0].extensions.code).toBe('NOT_FOUND');
  });
});

describe('with a mail server', () => {
  const settings: Record<string, string> = {};
  let smtp;
  let refuses = true;
  let onTaken: () => void;
  const taken = new Promise<void>((resolve) => (onTaken = resolve));
  beforeAll(async () => {
    const refusal = Object.assign(new Error('No such mailbox'), { responseCode: 550 });
    smtp = await startSmtpServer({
      onRcptTo: (_address, _session, done) => done(refuses ? refusal : null),
      beforeReply: ({ to }) => to.text.includes('refused@') && onTaken(),
    });
    Object.assign(settings, { SMTP_URL: smtp.url, MAIL_FROM: 'permatrix@example.com' });
  });
  const site = useSite(settings);
  afterAll(() => smtp.close());

  test('whoever invites sees a refusal, and can send again', async () => {
    const page = await site.showAs('member', '/people');
    await act(page, 'Invite', { Email: 'refused@example.com' });
    const alert = page.getByRole('alert');
    expect(await alert.textContent()).toMatch(/refused@example.com could not be sent.*550/);
    await picture(page, 'refused-invitation');
    refuses = false;
    await act(page, 'Invite again');
    await alert.waitFor({ state: 'detached' });
    await taken;
  });
});
