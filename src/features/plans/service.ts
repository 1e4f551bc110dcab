import type { Context, Services } from '../../context';
import { sql } from '../../db';
import type { CreatePlanInput, UpdatePlanInput } from '../../generated/resolvers';
import { ifGiven } from '../../input/text';
import { createOwned, placedInWorkspace, updateResource } from '../../resources/changes';
import { forEachDue } from '../../resources/due';
import { blockedReason, fire } from '../starters/firing';
import { replaceStarterLinks } from '../starters/links';
import { cleanSchedule, cleanTimezone, nextRunAfter } from './schedule';
import { PLANS, plans, type PlanRow } from './table';

export async function createPlan(tx: Context, input: CreatePlanInput): Promise<PlanRow> {
  const timing = timingOf(tx, cleanSchedule(input.schedule), cleanTimezone(input.timezone));
  const plan = await createOwned(tx, plans, {
    ...(await placedInWorkspace(tx, 'P-', input)),
    ...timing,
  });
  await replaceStarterLinks(tx, PLANS, plan, input);
  return plan;
}

export async function updatePlan(
  tx: Context,
  id: string,
  input: UpdatePlanInput,
): Promise<PlanRow> {
  const plan = await tx.get(plans, id);
  const schedule = ifGiven(input.schedule, cleanSchedule) ?? plan.schedule;
  const timezone = ifGiven(input.timezone, cleanTimezone) ?? plan.timezone;
  // A run that is due must not be lost to an update that leaves the schedule alone.
  const isRescheduled = schedule !== plan.schedule || timezone !== plan.timezone;
  return updateResource(tx, plans, plan, input, {
    changes: isRescheduled ? timingOf(tx, schedule, timezone) : {},
    linked: await replaceStarterLinks(tx, PLANS, plan, input),
  });
}

/** The next time is counted from now, so after downtime a plan catches up once. */
export function fireDuePlans(services: Services): Promise<void> {
  return forEachDue(
    services,
    plans,
    sql`nextRunAt <= ${services.now()}`,
    'firePlan',
    async (tx, plan) => {
      await tx.store.save(plans, plan, timingOf(tx, plan.schedule, plan.timezone));
      if ((await blockedReason(tx, PLANS, plan)) === null) await fire(tx, PLANS, plan);
    },
  );
}

function timingOf(tx: Context, schedule: string, timezone: string) {
  return { schedule, timezone, nextRunAt: nextRunAfter(tx.services.now(), schedule, timezone) };
}
