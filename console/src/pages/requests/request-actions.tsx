import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { RequestFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { nameOf } from '../../ui/values';
import { t } from '../../words';
import { roleInWords } from '../oversight/holdings';
import { EndField, endOf } from '../roles/end-field';
import { tellingEnd, type Ends } from '../roles/give-role';

const ApproveAccessRequest = graphql(`
  mutation ApproveAccessRequest($id: ID!, $expiresAt: DateTime) {
    approveAccessRequest(id: $id, expiresAt: $expiresAt) {
      expiresAt
    }
  }
`);

const DeclineAccessRequest = graphql(`
  mutation DeclineAccessRequest($id: ID!, $reason: String) {
    declineAccessRequest(id: $id, reason: $reason) {
      id
    }
  }
`);

const WithdrawAccessRequest = graphql(`
  mutation WithdrawAccessRequest($id: ID!) {
    withdrawAccessRequest(id: $id) {
      id
    }
  }
`);

export function Decide({ request }: { request: RequestFragment }) {
  const { id, user, reason, expiresAt } = request;
  const names = {
    name: user ? nameOf(user) : t('Someone hidden from you'),
    role: roleInWords(request),
  };

  async function approve(value: Values): Promise<Ends> {
    const chosen = endOf(value);
    const { approveAccessRequest } = await mutate(ApproveAccessRequest, { id, expiresAt: chosen });
    return { asked: chosen ?? expiresAt, given: approveAccessRequest?.expiresAt };
  }

  return (
    <>
      <Action
        label={t('Approve')}
        title={t('Make {name} {role}?', names)}
        run={approve}
        done={tellingEnd(t('The request is approved.'))}
      >
        <p>{t('Reason: {reason}', { reason })}</p>
        <EndField asked={expiresAt} />
      </Action>
      <Action
        label={t('Decline')}
        tone="danger"
        title={t('Decline the request of {name}?', names)}
        run={(value) => mutate(DeclineAccessRequest, { id, reason: value('reason') || null })}
        done={t('The request is declined.')}
      >
        <Field
          label={t('Reason (optional)')}
          name="reason"
          hint={t('They see it, and it is kept in the audit log.')}
          autoComplete="off"
        />
      </Action>
    </>
  );
}

export function Withdraw({ request: { id, workspaceKey } }: { request: RequestFragment }) {
  return (
    <Action
      label={t('Withdraw')}
      title={t('Withdraw your request for {key}?', { key: workspaceKey })}
      run={() => mutate(WithdrawAccessRequest, { id })}
      done={t('The request is withdrawn.')}
    >
      <p>{t('You can ask again later.')}</p>
    </Action>
  );
}
