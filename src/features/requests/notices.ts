import { globalAdminIds, memberships, roleInWords, shows, users, type Context } from '../../access';
import { formatInstant } from '../../platform';
import { quoted, wholeText, type Announcement, type Notice } from '../../resources';
import { say, sentenceOf, type Sayable } from '../../words';
import { mayDecide, statusOf } from './status';
import { accessRequests, type AccessRequestRow } from './table';

const path = '/requests';

const roleOf = ({ role, roleKey, key }: AccessRequestRow) => roleInWords(role, roleKey, key);
const termOf = ({ expiresAt }: AccessRequestRow) =>
  expiresAt === null
    ? sentenceOf('MAIL_NO_END')
    : say('MAIL_UNTIL', { end: formatInstant(expiresAt) });

export const REQUEST_WAITS: Notice = {
  name: 'requestWaits',
  async write(tx, admin, id) {
    const request = await tx.load(accessRequests, id);
    if (!request || !(await mayDecide(tx, admin, request))) return null;
    const asker = await tx.get(users, request.ownerId);
    const name = shows(admin, 'User', asker) ? asker.name : sentenceOf('MAIL_SOMEONE');
    return {
      subject: say('MAIL_REQUEST', { name, role: roleOf(request) }),
      paragraphs: [
        say('MAIL_REQUEST_TEXT', { name, role: roleOf(request), term: termOf(request) }),
        quoted((await wholeText(tx, request.reason)) ?? ''),
        say('MAIL_REQUEST_LAPSES', { end: formatInstant(request.lapsesAt) }),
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
    if (role === 'TENANT_ROLE') return globalAdminIds(tx);
    if (workspaceId == null) return [];
    const admins = await tx.store.select(memberships, { workspaceId, role: 'ADMIN' });
    return admins.map(({ userId }) => userId);
  },
};

async function outcomeOf(
  tx: Context,
  request: AccessRequestRow,
  code: 'MAIL_APPROVED' | 'MAIL_DECLINED' | 'MAIL_LAPSED',
  more: Sayable[],
) {
  const reason = await wholeText(tx, request.decisionReason);
  const subject = say(code, { role: roleOf(request) });
  const because: Sayable[] = reason ? ['MAIL_REASON', quoted(reason)] : [];
  return {
    subject,
    paragraphs: [say('MAIL_OUTCOME', { outcome: subject }), ...more, ...because],
    path,
  };
}

export const REQUEST_DECIDED: Notice = {
  name: 'requestDecided',
  async write(tx, _asker, id) {
    const request = await tx.load(accessRequests, id);
    if (request?.status === 'APPROVED')
      return outcomeOf(tx, request, 'MAIL_APPROVED', [
        say('MAIL_ROLE_HELD', { term: termOf(request) }),
      ]);
    return request && outcomeOf(tx, request, 'MAIL_DECLINED', []);
  },
};

export const REQUEST_LAPSED: Notice = {
  name: 'requestLapsed',
  async write(tx, _asker, id) {
    const request = await tx.load(accessRequests, id);
    if (!request || statusOf(tx, request) !== 'LAPSED') return null;
    const advice = 'MAIL_LAPSED_ADVICE';
    return outcomeOf(tx, request, 'MAIL_LAPSED', [advice]);
  },
};
