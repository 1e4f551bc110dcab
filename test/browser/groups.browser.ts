import { scimClient } from '../identity/support';
import { act, button, follow, picture, row, settled, useSite } from './support/site';

const site = useSite();

test('a group is mapped, is named beside the role that it gives, and is unmapped', async () => {
  const scim = scimClient(site.server().url, await site.server().scimToken());
  await scim.createGroup('<b>Testers</b>', { id: await site.server().addPerson('visitor') });

  const lead = await site.openAs('workspace-admin', '/groups');
  await button(lead, 'Map to a role').click();
  await lead.getByText('Your own mapping gives you nothing').waitFor();
  await picture(lead, 'map-group');
  await lead.keyboard.press('Escape');
  await act(lead, 'Map to a role', { Role: 'Member', Workspace: 'Y2K' });
  await row(lead, '<b>Testers</b>').getByText('member of Y2K').waitFor();
  await lead.goto('/workspaces/Y2K');
  await row(lead, 'visitor@').getByText('from the group <b>Testers</b>').waitFor();

  const admin = await site.openAs('global-admin', '/review');
  expect(await row(admin, 'visitor').textContent()).toContain('from the group <b>Testers</b>');
  await follow(admin, '<b>Testers</b>');
  await row(admin, 'visitor').waitFor();
  await picture(admin, 'group');
  await admin.goto('/audit');
  await admin.getByText(/mapped a group of visitor to a role/).waitFor();
  await picture(admin, 'group-events');

  await follow(lead, '<b>Testers</b>');
  await act(lead, 'Remove mapping');
  await lead.goto('/workspaces/Y2K');
  await settled(lead);
  await row(lead, 'member@').waitFor();
  expect(await row(lead, 'visitor@').count()).toBe(0);
});
