import type { Context } from '../../access';
import type { Finding } from '../../generated/resolvers';
import { conflict, formatInstant, piecesOf, type Records } from '../../platform';
import { matching, readBatches } from '../../platform/db';
import { wholeText, type Download, type NextReader, type Reader } from '../../resources';
import { findingText } from '../review/export';
import { formatDay } from '../usage/period';
import { certifications, items, type CertificationRow, type ItemRow } from './table';

const COLUMNS = [
  ...['userId', 'name', 'email', 'workspace', 'role', 'expiresAt', 'findings'],
  ...['state', 'decidedById', 'decidedBy', 'decidedAt', 'reason', 'roleAfter'],
  ...['certificationId', 'startedAt', 'closedAt', 'closedById', 'closedBy', 'auditHead'],
  'ownRole',
  ...['lastUsedOn', 'group'],
];

const instantOf = (time: number | null) => (time === null ? null : formatInstant(time));

export const CERTIFICATION_DOWNLOAD: Download = {
  name: 'certification.csv',
  needs: 'USER_LIST_ALL_STATUS',
  takes: ['id'],
  pieces: async (context, next, { id = '' }) =>
    piecesOf('csv', await certificationRecords(context, next, id)),
};

/** A row for each item, each with the sign-off, so that any part of the file says what it is from. */
async function certificationRecords(
  context: Context,
  next: NextReader,
  id: string,
): Promise<Records> {
  const certification = await context.get(certifications, id);
  if (certification.closedAt === null) throw conflict('CERTIFICATION_OPEN');
  async function* batches() {
    const range = { by: 'certificationId', where: matching({ certificationId: id }) };
    for await (const batch of readBatches((await next()).context.store, items, range)) {
      const reader = await next();
      yield await Promise.all(batch.map((item) => recordOf(reader, certification, item)));
    }
  }
  return { columns: COLUMNS, batches: batches() };
}

async function recordOf(reader: Reader, certification: CertificationRow, item: ItemRow) {
  const { tenantId, userId } = item;
  const nameOf = (id: string | null, name: string | null) =>
    reader.shows('User', { id, tenantId }) ? name : null;
  return {
    ...item,
    name: nameOf(userId, item.userName),
    email: reader.may('USER_READ', { id: userId, tenantId }) ? item.userEmail : null,
    ...(item.mappingId !== null && { userId: null, name: null, email: null, group: item.userName }),
    workspace: item.key,
    role: item.roleKey === null ? item.role : null,
    ownRole: item.roleKey,
    expiresAt: instantOf(item.expiresAt),
    findings: (JSON.parse(item.findingsJson) as Finding[]).map(findingText),
    lastUsedOn: formatDay(item.lastUsedOn),
    decidedById: item.deciderId,
    decidedBy: nameOf(item.deciderId, item.deciderName),
    decidedAt: instantOf(item.decidedAt),
    reason: await wholeText(reader.context, item.reason),
    startedAt: instantOf(certification.createdAt),
    closedAt: instantOf(certification.closedAt),
    closedById: certification.closerId,
    closedBy: nameOf(certification.closerId, certification.closerName),
    auditHead: certification.auditHead,
  };
}
