import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { packageFile } from '../../src/platform';
import { act, buttonsOf, follow, row, useSite, whyNot } from './support/site';

describe('under the shipped matrix', () => {
  const site = useSite();

  test('a member is offered no admin action', async () => {
    const page = await site.openAs('member', '/people');
    expect(await page.getByRole('navigation').getByRole('link').allTextContents()).toEqual([
      'Matrix',
      'My access',
      'People',
      'Groups',
      'Workspaces',
      'Requests',
      ...['Cases', 'Pipelines', 'Runs', 'Plans', 'Gatekeepers', 'Receivers'],
      'GraphiQL',
    ]);
    expect(await buttonsOf(page)).toEqual(['Invite']);

    await row(page, 'no-role@').getByRole('link').click();
    await page.getByText('Added').waitFor();
    expect(await buttonsOf(page)).toEqual([]);
    expect(await buttonsOf(page, { denied: true })).toEqual([
      'Rename',
      'Make global admin',
      'Suspend',
      'Disable',
    ]);

    await follow(page, 'Workspaces');
    expect(new Set(await buttonsOf(page))).toEqual(new Set(['Grant access']));
    expect(await row(page, 'Y2K').textContent()).toContain('Hidden from you');

    await page.goto('/pipelines');
    await follow(page, 'Sample payment checks');
    expect(await buttonsOf(page)).toEqual(['Start run']);
    expect(await whyNot(page, 'Edit')).toBe(
      'Pipeline.edit is allowed for the owner and workspace admins; you are a member of Y2K.',
    );

    await follow(page, 'Receivers');
    expect(await buttonsOf(page)).toEqual(['Create notification receiver']);
  });

  test('a global admin is told why the matrix denies them an action', async () => {
    const page = await site.openAs('global-admin', '/workspaces');
    expect(await buttonsOf(row(page, 'Y2K'))).toEqual([]);
    expect(await whyNot(page, 'Grant access', row(page, 'Y2K'))).toMatch(
      /^Workspace.grant_access is allowed for .*; you are a global admin\.$/,
    );
    await follow(page, 'Pipelines');
    await page.locator('.denied').waitFor();
    expect(await whyNot(page, 'Create pipeline')).toMatch(/^Pipeline.create is allowed for/);
    await follow(page, 'People');
    await row(page, 'global-admin@').getByRole('link').click();
    await page.getByText('Added').waitFor();
    expect(await buttonsOf(page.locator('.heading').first())).toEqual(['Rename', 'Suspend']);
  });
});

describe('under a matrix that lets members suspend people but not invite them', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'permatrix-matrix-'));
  const file = path.join(folder, 'matrix.csv');
  writeFileSync(
    file,
    readFileSync(packageFile('schema/matrix.csv'), 'utf8')
      .replace(/^User,suspend,.*/m, 'User,suspend,allow,allow,allow,allow,deny')
      .replace(/^User,add,.*/m, 'User,add,allow,allow,allow,deny,deny'),
  );
  afterAll(() => rmSync(folder, { recursive: true }));
  const site = useSite({ MATRIX_FILE: file });

  test('what a member is offered follows it', async () => {
    await site.server().addPerson('colleague');
    const page = await site.openAs('member', '/people');
    expect(await buttonsOf(page)).toEqual([]);
    await follow(page, 'colleague');
    await act(page, 'Suspend');
    expect(await page.getByRole('status').textContent()).toBe('colleague is suspended.');
  });
});
