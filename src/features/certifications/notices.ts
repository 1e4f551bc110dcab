import { globalAdminIds, inTenant, internalRequest, tenants, type Services } from '../../access';
import { DAY, formatInstant, letRequestsIn } from '../../platform';
import { allOf, sql, Store } from '../../platform/db';
import { queueNotice, type Announcement, type Notice } from '../../resources';
import { say, verbatim } from '../../words';
import { overdueMessage, overdueTenants } from './overdue';
import { findReviewers } from './reviewers';
import { certifications } from './table';

export const ITEMS_WAIT: Notice = {
  name: 'itemsWait',
  async write(tx, _reviewer, id) {
    const { dueAt, closedAt } = await tx.get(certifications, id);
    if (closedAt !== null) return null;
    return {
      subject: 'MAIL_CERTIFICATION',
      paragraphs: [
        'MAIL_CERTIFICATION_TEXT',
        dueAt === null ? 'MAIL_DECIDE' : say('MAIL_DECIDE_BY', { end: formatInstant(dueAt) }),
      ],
      path: `/certifications/${id}`,
    };
  },
};

export const NEW_CERTIFICATION: Announcement = {
  name: 'newCertification',
  notice: ITEMS_WAIT,
  audience: async (tx, id) => (await findReviewers(tx, id)).reviewerIds,
};

export const CERTIFICATION_CLOSED: Notice = {
  name: 'certificationClosed',
  async write(tx, recipient, id) {
    const { auditHead } = await tx.get(certifications, id);
    if (auditHead === null || !recipient.allows('USER_LIST_ALL_STATUS', recipient.tenant))
      return null;
    return {
      subject: 'MAIL_SIGNED_OFF',
      paragraphs: [
        'MAIL_SIGNED_OFF_TEXT',
        verbatim(auditHead),
        'MAIL_KEEP_HASH',
        'MAIL_CERTIFICATION_HERE',
      ],
      path: `/certifications/${id}`,
    };
  },
};

export const CERTIFICATION_OVERDUE: Notice = {
  name: 'certificationOverdue',
  async write(tx) {
    const message = await overdueMessage(tx);
    if (message === null) return null;
    return {
      subject: 'MAIL_OVERDUE',
      paragraphs: [message, 'MAIL_OVERDUE_ADVICE'],
      path: '/certifications',
    };
  },
};

/** Tells the global admins of each overdue tenant, once in every REVIEW_EVERY_DAYS. */
export async function remindOverdue(services: Services): Promise<void> {
  const now = services.now();
  const cutoff = now - services.settings.REVIEW_EVERY_DAYS * DAY;
  const due = allOf([overdueTenants(services), sql`COALESCE(remindedAt, 0) <= ${cutoff}`]);
  const purpose = { action: 'remindOverdue', lock: 'exclusive' } as const;
  for (const { id } of await Store.acrossTenants(services.database.reader).select(tenants, due)) {
    await inTenant({ services, request: internalRequest() }, id, purpose, async (tx) => {
      if ((await tx.store.update(tenants, due, { remindedAt: now })) === 0) return;
      await queueNotice(tx, CERTIFICATION_OVERDUE, id, await globalAdminIds(tx));
    }).catch(services.logFault);
    await letRequestsIn();
  }
}
