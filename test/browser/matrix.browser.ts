import { sampleMatrix } from './support/demo-server';
import { button, picture, useSite } from './support/site';

const site = useSite();

test('each cell shows the verdict of the matrix file, by its mark as by its name', async () => {
  const verdicts = sampleMatrix().match(/allow|deny/g);
  const page = await site.openAs('no-role');
  const cells = await page.locator('.matrix button').evaluateAll((buttons) =>
    buttons.map((cell) => ({
      isInFile: !/^(Pipeline.run|User.certify),/.test(cell.ariaLabel),
      verdict: cell.ariaLabel?.includes(': allowed') ? 'allow' : 'deny',
      mark: cell.querySelector('path')?.getAttribute('d'),
    })),
  );
  const verdictsOf = (wanted) =>
    cells.filter(({ isInFile }) => isInFile === wanted).map(({ verdict }) => verdict);
  expect(verdictsOf(true)).toEqual(verdicts);
  // Pipeline.run comes with Pipeline.edit, and User.certify has the cells of User.list_all_status.
  expect(verdictsOf(false)).toEqual([
    ...['allow', 'deny', 'allow', 'deny', 'deny'],
    ...['deny', 'allow', 'deny', 'deny', 'deny'],
  ]);
  expect(new Set(cells.map(({ mark }) => mark)).size).toBe(2);
  expect(new Set(cells.map(({ verdict, mark }) => verdict + mark)).size).toBe(2);
});

test('a cell shows the fields that it guards', async () => {
  const page = await site.openAs('member');
  await button(page, 'Pipeline.edit, Global admin: denied').click();
  const fields = await page
    .getByRole('list', { name: 'Guarded fields' })
    .getByRole('listitem')
    .allTextContents();
  expect(fields).toContain('Mutation.updatePipeline');

  await button(page, 'Pipeline.run, Owner: allowed through another row').click();
  await page.getByText('Whoever has “Pipeline: Edit” has this too').waitFor();
  await picture(page, 'implied-cell');
});

test('the keyboard reaches the cells and moves among them', async () => {
  const page = await site.openAs('member');
  for (const key of ['Tab', 'Tab', 'ArrowDown', 'ArrowDown', 'ArrowRight'])
    await page.keyboard.press(key);
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe(
    'Case.read, Global admin: allowed',
  );
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').textContent()).toBe('Close');
});
