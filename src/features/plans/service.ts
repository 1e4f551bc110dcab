import { createOwned, pointStarter, type Context, type Services } from '../../access';
import type { CreatePlanInput, UpdatePlanInput } from '../../generated/resolvers';
import { HOUR, ifGiven, letRequestsIn, MINUTE } from '../../platform';
import { readBatches, sql, Store } from '../../platform/db';
import { forEachDue, placedInWorkspace, updateResource } from '../../resources';
import { blockedReason, fire } from '../starters/firing';
import { cleanSchedule } from './cron';
import { cleanTimezone, nextRunAfter } from './schedule';
import { plans, PLANS, type PlanRow } from './table';

export async function createPlan(tx: Context, input: CreatePlanInput): Promise<PlanRow> {
  const timing = timingOf(tx, cleanSchedule(input.schedule), cleanTimezone(input.timezone));
  const plan = await createOwned(tx, plans, {
    ...(await placedInWorkspace(tx, 'P-', input)),
    ...timing,
  });
  return pointStarter(tx, PLANS, plan, { ...input, timing: {} });
}

export async function updatePlan(
  tx: Context,
  id: string,
  input: UpdatePlanInput,
): Promise<PlanRow> {
  const plan = await tx.get(plans, id);
  const schedule =
    ifGiven(input.schedule, (typed) => cleanSchedule(typed, plan.schedule)) ?? plan.schedule;
  const timezone =
    ifGiven(input.timezone, (typed) => cleanTimezone(typed, plan.timezone)) ?? plan.timezone;
  // A run that is due must not be lost to an update that leaves the schedule alone.
  const isRescheduled = schedule !== plan.schedule || timezone !== plan.timezone;
  const timing = isRescheduled ? timingOf(tx, schedule, timezone) : undefined;
  const updated = await updateResource(tx, plans, plan, input);
  return pointStarter(tx, PLANS, updated, { ...input, timing });
}

/** The next time is counted from now, so after downtime a plan catches up once. */
export function fireDuePlans(services: Services): Promise<void> {
  const due = sql`nextRunAt <= ${services.now()}`;
  return forEachDue(services, plans, due, 'firePlan', async (tx, plan) => {
    const { nextRunAt } = timingOf(tx, plan.schedule, plan.timezone);
    await tx.store.save(plans, plan, { nextRunAt });
    if ((await blockedReason(tx, PLANS, plan)) === null) await fire(tx, PLANS, plan);
  });
}

// What is due this soon is left alone, so that no firing is lost or made twice.
const SETTLED_MS = 2 * HOUR;

/** Corrects the times that were worked out under an earlier release's reading or zone rules. */
export async function retimePlans({ database, now }: Services): Promise<void> {
  const everywhere = Store.acrossTenants(database.reader);
  const later = { where: sql`nextRunAt > ${now() + SETTLED_MS}` };
  for await (const batch of readBatches(everywhere, plans, later)) {
    for (const { seq, version, schedule, timezone, nextRunAt: stored } of batch) {
      await letRequestsIn();
      const nextRunAt = nextRunAfter(now(), schedule, timezone);
      if (nextRunAt === null || nextRunAt === stored || nextRunAt < now() + 5 * MINUTE) continue;
      await database.transaction((executor) =>
        Store.acrossTenants(executor).update(
          plans,
          { seq, version, nextRunAt: stored },
          { nextRunAt },
        ),
      );
    }
  }
}

function timingOf(tx: Context, schedule: string, timezone: string) {
  return { schedule, timezone, nextRunAt: nextRunAfter(tx.services.now(), schedule, timezone) };
}
