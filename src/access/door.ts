import type { Writer } from '../platform';
import { Store, type Executor } from '../platform/db';
import { takeRightsKey } from '../platform/db/rights-key';
import { audit, type AuditDetails, type AuditTarget } from './audit';
import { noteChange } from './changes';
import type { Context } from './context';
import { assertActorIsPerson, assertPerson } from './laws/service-accounts';

const unlock = takeRightsKey();

interface Opening {
  /** What the audit event is about. */
  target: AuditTarget | null;
  /** Null only where the right has an event elsewhere, as a link has before its token is made. */
  event: AuditDetails | null;
  /** The users whose `accessChanged` fires. */
  concerns?: readonly (string | null | undefined)[];
  /** Set if this takes away nothing on which another transaction could be relying. */
  mayShareTenant?: boolean;
  /** Set if a service account may be the actor, since this gives nobody else anything. */
  byServiceToo?: boolean;
  /** Set if a service account may be the target. */
  forServiceToo?: boolean;
}

/** Its store can write the columns that are marked `right`. Each write drops the cached rows. */
export type Door = Writer;

/** The one way to change a right. Only the verbs in this folder use it, each after the laws. */
export function openDoor(
  tx: Context,
  { target, event, concerns = [], mayShareTenant, byServiceToo, forServiceToo }: Opening,
): Door {
  if (!mayShareTenant && tx.transaction.lock !== 'exclusive')
    throw new Error(`${tx.transaction.action} changes a right, and so must hold its tenant alone.`);
  if (!byServiceToo) assertActorIsPerson(tx);
  if (!forServiceToo) assertPerson(target);
  if (event) audit(tx, target, event);
  for (const subjectId of concerns)
    if (subjectId != null) noteChange(tx, { kind: 'ACCESS', subjectId });
  return { services: tx.services, store: unlock(tx.store, () => tx.forgetLoaded()) };
}

/** For deleting what has long ceased to work, which changes nobody's rights. */
export const pruningStore = (executor: Executor) => unlock(Store.acrossTenants(executor));
