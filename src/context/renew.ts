import { Budget } from './budget';
import { readCaller } from './caller';
import { CALLER_GONE, type Context } from './context';
import { unauthenticated } from './errors';
import { FairQueue } from './fair-queue';

// So that an event for thousands of streams leaves turns to other tenants' requests.
const checks = new FairQueue(100);

/** Before each event, or each batch of a download: a new budget if it had one, the caller read again, and nothing kept of what was loaded. */
export async function renew(context: Context): Promise<void> {
  const { services, request, executor } = context;
  const { tokenHash = '', tenantId = '' } = request.bearer ?? {};
  const caller = await checks.run(tenantId, () => readCaller(services, executor, tokenHash));
  if (!caller) throw unauthenticated(CALLER_GONE);
  request.budget &&= new Budget(services.settings);
  context.actAs(caller);
}
