import { revoke, suspend, trigger, until } from '../runs/support';
import { startApp } from '../support/app';
import { buildWorld, createPipeline } from '../support/world';
import { guideModule } from './guide';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.close());

test('the guide’s live page is sorted and filtered, and follows runs and rights', async () => {
  const world = await buildWorld(app);
  const { admin, owner, member, workspace, pipeline, testCase } = world;
  const input = { workspaceId: workspace.id, caseIds: [testCase.id] };
  await createPipeline(owner, { ...input, name: 'Älter' });
  await createPipeline(member, { ...input, name: 'Another’s' });
  let shown, failure;
  const close = guideModule('showPipelines')({
    ...{ url: `${app.url}/graphql`, token: member.token, ownerId: owner.id },
    render: ({ data }) => (shown = data.pipelines.nodes),
    fail: (errors) => (failure = errors),
  });

  await until(() => shown);
  expect(shown).toMatchObject([
    { name: 'Älter', lastExecution: null },
    { id: pipeline.id, lastExecution: null },
  ]);
  await trigger(owner, pipeline);
  expect(await until(() => shown[1].lastExecution)).toEqual({ status: 'QUEUED' });
  await revoke(world, member);
  await until(() => shown.length === 0);
  expect(failure).toBeUndefined();
  await suspend(admin, member);
  expect(await until(() => failure)).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
  close();
});
