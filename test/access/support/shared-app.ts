import { startApp } from '../../support/app';
import { buildWorld } from '../../support/world';
import { cellsOf } from './model';

/** One server for a file. Each test starts under the shipped matrix, and makes its own tenant. */
export function useApp(options = undefined) {
  let shipped;
  const app = {
    world: () => buildWorld(app),
    /** From here to the test's end, these rows allow exactly the columns given. */
    allowOnly(rows) {
      const changed = Object.entries(rows).map(([row, columns]) => [row, cellsOf(columns)]);
      app.services.matrix = { ...app.services.matrix, ...Object.fromEntries(changed) };
    },
  };
  beforeAll(async () => {
    Object.assign(app, await startApp(options));
    shipped = app.services.matrix;
  });
  afterEach(() => void (app.services.matrix = shipped));
  afterAll(() => app.close());
  return app;
}
