import { memberships, ROLE_IN_WORDS, shows, users, type Context, type Role } from '../../access';
import { sql } from '../../platform/db';
import { inWords, quoted, wholeText, type Announcement, type Notice } from '../../resources';
import { mayDecide, statusOf } from './status';
import { accessRequests, type AccessRequestRow } from './table';

const path = '/requests';

const roleOf = ({ role, roleKey, key }: AccessRequestRow) =>
  `the role of ${roleKey ?? ROLE_IN_WORDS[role as Role]}${key && ` in ${key}`}`;
const termOf = ({ expiresAt }: AccessRequestRow) =>
  expiresAt === null ? 'with no end' : `until ${inWords(expiresAt)}`;

export const REQUEST_WAITS: Notice = {
  name: 'requestWaits',
  async write(tx, admin, id) {
    const request = await tx.load(accessRequests, id);
    if (!request || !(await mayDecide(tx, admin, request))) return null;
    const asker = await tx.get(users, request.ownerId);
    const name = shows(admin, 'User', asker) ? asker.name : 'Someone';
    return {
      subject: `${name} asks for ${roleOf(request)}`,
      paragraphs: [
        `${name} asks for ${roleOf(request)}, ${termOf(request)}. Their reason:`,
        quoted((await wholeText(tx, request.reason)) ?? ''),
        `The request lapses on ${inWords(request.lapsesAt)}. Decide it here:`,
      ],
      path,
    };
  },
};

/** Who of the admins may decide is asked when each mail is written. */
export const NEW_REQUEST: Announcement = {
  name: 'newRequest',
  notice: REQUEST_WAITS,
  async audience(tx, id) {
    const { role, workspaceId } = (await tx.load(accessRequests, id)) ?? {};
    if (role === 'TENANT_ROLE')
      return (await tx.store.select(users, sql`globalAdminSince IS NOT NULL`)).map(
        (admin) => admin.id,
      );
    if (workspaceId == null) return [];
    const admins = await tx.store.select(memberships, { workspaceId, role: 'ADMIN' });
    return admins.map(({ userId }) => userId);
  },
};

async function outcomeOf(tx: Context, request: AccessRequestRow, outcome: string, more: string[]) {
  const reason = await wholeText(tx, request.decisionReason);
  const subject = `Your request for ${roleOf(request)} ${outcome}`;
  const because = reason ? ['The reason given:', quoted(reason)] : [];
  return { subject, paragraphs: [`${subject}.`, ...more, ...because], path };
}

export const REQUEST_DECIDED: Notice = {
  name: 'requestDecided',
  async write(tx, _asker, id) {
    const request = await tx.load(accessRequests, id);
    if (request?.status === 'APPROVED')
      return outcomeOf(tx, request, 'was approved', [`You have the role ${termOf(request)}.`]);
    return request && outcomeOf(tx, request, 'was declined', []);
  },
};

export const REQUEST_LAPSED: Notice = {
  name: 'requestLapsed',
  async write(tx, _asker, id) {
    const request = await tx.load(accessRequests, id);
    if (!request || statusOf(tx, request) !== 'LAPSED') return null;
    const advice = 'Nobody decided it in time. Check the key, and ask again if you still need it.';
    return outcomeOf(tx, request, 'has lapsed', [advice]);
  },
};
