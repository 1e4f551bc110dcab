import { FairQueue } from '../../src/platform';
import { using } from '../runs/support';
import { startApp } from '../support/app';
import { account, LOGIN, MINUTE, tally } from './support';

const limitOf = async (app, typed, client) => {
  const { errors } = await app.anonymous.send(LOGIN, typed, { 'x-forwarded-for': client });
  return errors ? (errors[0].extensions.limit ?? errors[0].extensions.code) : 'OK';
};
const unknown = (tenant, number) => account(tenant, { email: `unknown${number}@example.com` });

test('failed sign-ins are limited for each client, over all accounts, and a success clears none', () =>
  using(startApp({ env: { TRUST_PROXY: '1', MAX_FAILED_SIGN_INS_CLIENT: '2' } }), async (app) => {
    const tenant = await app.addTenant();
    const right = account(tenant, tenant.admin);
    const outcomes = [];
    for (const typed of [unknown(tenant, 1), right, unknown(tenant, 2), unknown(tenant, 3)])
      outcomes.push(await limitOf(app, typed, '192.0.2.1'));
    expect(outcomes).toEqual([
      'UNAUTHENTICATED',
      'OK',
      'UNAUTHENTICATED',
      'MAX_FAILED_SIGN_INS_CLIENT',
    ]);
    expect(await limitOf(app, right, '192.0.2.2')).toBe('OK');
    app.advance(15 * MINUTE);
    expect(await limitOf(app, right, '192.0.2.1')).toBe('OK');
  }));

test("one client's flood fills the queue of hashes for itself alone", () =>
  using(
    startApp({ env: { TRUST_PROXY: '1', MAX_WAITING_HASHES: '2', DATABASE_TIMEOUT_MS: '60000' } }),
    async (app) => {
      const tenant = await app.addTenant();
      const flood = Array.from({ length: 60 }, (_, n) =>
        limitOf(app, unknown(tenant, n), '192.0.2.1'),
      );
      expect(await limitOf(app, account(tenant, tenant.admin), '192.0.2.2')).toBe('OK');
      expect(Object.keys(tally(await Promise.all(flood))).sort()).toEqual([
        'MAX_WAITING_HASHES',
        'UNAUTHENTICATED',
      ]);
    },
  ));

test('a fair queue serves those who wait in turns, and goes on after a failure', async () => {
  const queue = new FairQueue(1);
  const order = [];
  const task = (name) => queue.run(name[0], () => Promise.reject(order.push(name)));
  await Promise.allSettled(['a1', 'a2', 'a3', 'a4', 'b1', 'b2'].map(task));
  expect([order, queue.size]).toEqual([['a1', 'a2', 'b1', 'a3', 'b2', 'a4'], 0]);
});
