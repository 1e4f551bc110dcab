import { graphql } from '../../generated';
import type { CertificationSummaryFragment } from '../../generated/graphql';
import { Badge } from '../../ui/values';
import { t } from '../../words';

graphql(`
  fragment CertificationSummary on Certification {
    id
    createdAt
    dueAt
    closedAt
    startedBy @include(if: $oversees) {
      ...Person
    }
    closedBy @include(if: $oversees) {
      ...Person
    }
    auditHead @include(if: $oversees)
    progress @include(if: $oversees) {
      total
      kept
      revoked
      undecided
      undecidable
    }
  }
`);

export interface CertificationProps {
  certification: CertificationSummaryFragment;
}

export function CertificationState({ certification: { closedAt, dueAt } }: CertificationProps) {
  const isLate = dueAt !== null && Date.parse(dueAt) < Date.now();
  return <Badge value={closedAt ? 'CLOSED' : isLate ? 'OVERDUE' : 'OPEN'} />;
}

export function Progress({ certification: { progress } }: CertificationProps) {
  if (!progress) return null;
  const { total, kept, revoked } = progress;
  return t('{decided, number} of {total, number} decided', { decided: kept + revoked, total });
}
