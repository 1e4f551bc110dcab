import { skipToken, useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { useMatrixRow, useViewer } from '../api/viewer';
import { graphql } from '../generated';
import type { ExplainQuery, Permission } from '../generated/graphql';
import { t } from '../words';
import { columnsInWords, fromServer, ruleOf } from '../words/from-server';
import { InfoDialog } from './dialog';
import { OfferToAsk } from './offer-to-ask';

export const Explain = graphql(`
  query Explain($permission: Permission!, $id: ID, $workspaceId: ID, $userId: ID, $at: DateTime) {
    explain(permission: $permission, id: $id, workspaceId: $workspaceId, userId: $userId, at: $at) {
      allowed
      held
      heldRoles {
        name
      }
      grantedByRoles {
        key
        name
      }
      reason
      sentence
    }
  }
`);

interface DeniedProps {
  label: string;
  permission: Permission;
  /** What the row is asked of. */
  id?: string;
  objectKey?: string | null;
  /** The other rows that the action needs and the viewer lacks. */
  alsoLacking?: Permission[];
}

/** An action that the viewer lacks. Pointing at it or pressing it tells why. */
export function DeniedButton({ label, permission, id, objectKey, alsoLacking = [] }: DeniedProps) {
  // No role counts toward a person's own record.
  const isOwnRecord = useViewer().me.id === id;
  const row = useMatrixRow(permission);
  const [isWanted, setWanted] = useState(false);
  const [isOpen, setOpen] = useState(false);
  const { data, loading } = useQuery(
    Explain,
    isWanted ? { variables: { permission, id } } : skipToken,
  );
  const explained = data?.explain;
  // A row about a person who is yet to be chosen has no explanation, only its rule.
  const reason = explained ? fromServer(explained.reason, explained.sentence) : row && ruleOf(row);
  return (
    <>
      <button
        className="denied"
        aria-disabled
        aria-haspopup="dialog"
        title={reason}
        onPointerEnter={() => setWanted(true)}
        onFocus={() => setWanted(true)}
        onClick={() => setOpen(true)}
      >
        {label}
      </button>
      {isOpen && (
        <InfoDialog
          title={t('Why “{label}” is not open to you', { label })}
          onClose={() => setOpen(false)}
        >
          <p aria-busy={loading}>{reason}</p>
          {explained && <HeldColumns {...explained} />}
          {!isOwnRecord && (
            <OfferToAsk needs={[permission, ...alsoLacking]} objectKey={objectKey} />
          )}
        </InfoDialog>
      )}
    </>
  );
}

export function HeldColumns({ held, heldRoles }: NonNullable<ExplainQuery['explain']>) {
  return (
    <p className="muted">
      {t('Columns held: {columns}.', { columns: columnsInWords(held, heldRoles) || t('none') })}
    </p>
  );
}
