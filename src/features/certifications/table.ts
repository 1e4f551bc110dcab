import type { RoleKind } from '../../access';
import type {
  CertificationDecision,
  CertificationItemState,
  CertifiedRole,
  Finding,
} from '../../generated/resolvers';
import {
  defineTable,
  EMAIL,
  LINE,
  LONG_TEXT,
  oneOf,
  optional,
  TEXT,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';
import { storedSentence, verbatim } from '../../words';

// Names are copied, so that a closed certification reads the same after someone is renamed.

export const certifications = defineTable({
  name: 'certifications',
  node: { type: 'Certification', idPrefix: 'crt' },
  columns: {
    tenantId: WORD,
    id: WORD,
    createdAt: TIME,
    dueAt: optional(TIME),
    starterId: WORD,
    closedAt: optional(TIME),
    closerId: optional(WORD),
    closerName: optional(LINE),
    auditHead: optional(WORD),
  },
  listedBy: ['tenantId'],
});
export type CertificationRow = RowOf<typeof certifications>;

export const items = defineTable({
  name: 'certification_items',
  node: { type: 'CertificationItem', idPrefix: 'cti' },
  columns: {
    tenantId: WORD,
    id: WORD,
    certificationId: WORD,
    /** For a mapping's item, this and the name are the group's. */
    userId: WORD,
    userName: LINE,
    userEmail: EMAIL,
    /** Null for a role of the tenant, as is the workspace's key. */
    workspaceId: optional(WORD),
    key: optional(WORD),
    role: oneOf<RoleKind>(),
    /** These two are set for one of the tenant's own roles. */
    roleId: optional(WORD),
    roleKey: optional(WORD),
    mappingId: optional(WORD),
    expiresAt: optional(TIME),
    findingsJson: TEXT,
    lastUsedOn: optional(TIME),
    state: oneOf<CertificationItemState>(),
    deciderId: optional(WORD),
    deciderName: optional(LINE),
    decidedAt: optional(TIME),
    reason: optional(LONG_TEXT),
    roleAfter: optional(oneOf<CertifiedRole>()),
  },
  listedBy: ['certificationId'],
  references: { certificationId: { table: certifications } },
});
export type ItemRow = RowOf<typeof items>;

export const DECISION_OF: Partial<Record<CertificationItemState, CertificationDecision>> = {
  KEPT: 'KEEP',
  REVOKED: 'REVOKE',
};

/** An earlier release kept a finding's English alone. */
export const findingsIn = (json: string): Finding[] =>
  (JSON.parse(json) as (Omit<Finding, 'sentence'> & Partial<Finding>)[]).map((finding) => ({
    ...finding,
    sentence: finding.sentence ?? storedSentence(finding.message) ?? verbatim(finding.message),
  }));
