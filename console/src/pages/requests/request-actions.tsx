import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { nameOf } from '../../ui/values';
import { t } from '../../words';
import { namedRoleInWords, roleInWords } from '../oversight/holdings';
import { EndField, endOf } from '../roles/end-field';
import { tellingEnd, type Ends } from '../roles/give-role';
import type { AnyRequest } from './lists';

const ApproveAccessRequest = graphql(`
  mutation ApproveAccessRequest($id: ID!, $expiresAt: DateTime) {
    request: approveAccessRequest(id: $id, expiresAt: $expiresAt) {
      expiresAt
    }
  }
`);

const DeclineAccessRequest = graphql(`
  mutation DeclineAccessRequest($id: ID!, $reason: String) {
    request: declineAccessRequest(id: $id, reason: $reason) {
      id
    }
  }
`);

const WithdrawAccessRequest = graphql(`
  mutation WithdrawAccessRequest($id: ID!) {
    request: withdrawAccessRequest(id: $id) {
      id
    }
  }
`);

const ApproveRoleRequest = graphql(`
  mutation ApproveRoleRequest($id: ID!, $expiresAt: DateTime) {
    request: approveRoleRequest(id: $id, expiresAt: $expiresAt) {
      expiresAt
    }
  }
`);

const DeclineRoleRequest = graphql(`
  mutation DeclineRoleRequest($id: ID!, $reason: String) {
    request: declineRoleRequest(id: $id, reason: $reason) {
      id
    }
  }
`);

const WithdrawRoleRequest = graphql(`
  mutation WithdrawRoleRequest($id: ID!) {
    request: withdrawRoleRequest(id: $id) {
      id
    }
  }
`);

const mutationsFor = (request: AnyRequest) =>
  'roleKey' in request
    ? { Approval: ApproveRoleRequest, Refusal: DeclineRoleRequest, Withdrawal: WithdrawRoleRequest }
    : {
        Approval: ApproveAccessRequest,
        Refusal: DeclineAccessRequest,
        Withdrawal: WithdrawAccessRequest,
      };

export function Decide({ request }: { request: AnyRequest }) {
  const { Approval, Refusal } = mutationsFor(request);
  const { id, user, reason, expiresAt } = request;
  const names = {
    name: user ? nameOf(user) : t('Someone hidden from you'),
    role: 'roleKey' in request ? namedRoleInWords(request) : roleInWords(request),
  };

  async function approve(value: Values): Promise<Ends> {
    const chosen = endOf(value);
    const answer = await mutate(Approval, { id, expiresAt: chosen });
    return { asked: chosen ?? expiresAt, given: answer.request?.expiresAt };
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
        run={(value) => mutate(Refusal, { id, reason: value('reason') || null })}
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

export function Withdraw({ request }: { request: AnyRequest }) {
  const key = 'roleKey' in request ? namedRoleInWords(request) : request.workspaceKey;
  return (
    <Action
      label={t('Withdraw')}
      title={t('Withdraw your request for {key}?', { key })}
      run={() => mutate(mutationsFor(request).Withdrawal, { id: request.id })}
      done={t('The request is withdrawn.')}
    >
      <p>{t('You can ask again later.')}</p>
    </Action>
  );
}
