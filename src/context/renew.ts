import { Budget } from './budget';
import { readCaller } from './caller';
import { CALLER_GONE, type Context } from './context';
import { unauthenticated } from './errors';
import { FairQueue } from './fair-queue';

// So that an event for thousands of streams leaves turns to other tenants' requests.
const eventChecks = new FairQueue(100);

/** Before each event: a new budget, the caller read again, and nothing kept of what was loaded. */
export async function renew(context: Context): Promise<void> {
  const { services, request, executor } = context;
  const { tokenHash = '', tenantId = '' } = request.bearer ?? {};
  const caller = await eventChecks.run(tenantId, () => readCaller(services, executor, tokenHash));
  if (!caller) throw unauthenticated(CALLER_GONE);
  request.budget = new Budget(services.settings);
  context.actAs(caller);
}
