import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { packageFile } from '../../src/platform';
import { startApp } from '../support/app';
import { permatrix } from '../support/processes';
import { guideCode } from './guide';

// The compiler fails on an `@ts-expect-error` above a line that has no error.
const USE_OF_THE_TYPES = `
import type { PipelineButtonsQuery, SignInMutation, WorkspacesQuery } from './generated/graphql';

declare const session: NonNullable<SignInMutation['login']>;
export const expiry: string = session.expiresAt;

declare const pipeline: NonNullable<PipelineButtonsQuery['pipelines']>['nodes'][number];
export const mayEdit = pipeline.permissions.includes('PIPELINE_EDIT');
// @ts-expect-error There is no such permission.
export const mayFly = pipeline.permissions.includes('PIPELINE_FLY');

declare const workspace: NonNullable<WorkspacesQuery['workspaces']>['nodes'][number];
export const key: string = workspace.key;
// @ts-expect-error A field that can be denied is nullable.
export const description: string = workspace.description;
`;

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.close());

test.each(['introspection', 'permatrix schema'])(
  'graphql-codegen types the guide’s operations from %s',
  async (source) => {
    const project = path.join(app.database.folder, source.replace(' ', '-'));
    const write = (file, text) => writeFileSync(path.join(project, file), text);
    const run = (tool, ...args) =>
      promisify(execFile)(packageFile('node_modules/.bin', tool), args, { cwd: project }).then(
        () => 'passed',
        ({ stdout, stderr }) => stdout + stderr,
      );
    mkdirSync(path.join(project, 'src'), { recursive: true });
    symlinkSync(packageFile('node_modules'), path.join(project, 'node_modules'));

    const schema = source === 'introspection' ? `${app.url}/graphql` : 'schema.graphql';
    if (source !== 'introspection') write(schema, (await permatrix(['schema'])).stdout);
    write('codegen.yml', guideCode('yaml')[0].replace('http://127.0.0.1:4000/graphql', schema));
    write('src/operations.graphql', guideCode('graphql').join('\n'));
    write('src/use.ts', USE_OF_THE_TYPES);

    expect(await run('graphql-codegen')).toBe('passed');
    expect(await run('tsc', '--strict', '--noEmit', '--skipLibCheck', 'src/use.ts')).toBe('passed');
  },
);
