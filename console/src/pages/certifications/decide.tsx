import { change, type Change } from '../../api/change';
import { graphql } from '../../generated';
import type {
  CertificationDecision,
  CertifiedRole,
  DecideCertificationItemMutation,
  DecideCertificationRoleItemMutation,
} from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { nameOf } from '../../ui/values';
import { t } from '../../words';
import { nounOf } from '../../words/names';
import { namedRoleInWords, roleInWords } from '../oversight/holdings';
import { ON_TAKING } from '../own-roles/assignment-actions';
import { hasOtherRole, isOwnRole, type Item } from './item-list';

const DecideCertificationItem = graphql(`
  mutation DecideCertificationItem(
    $id: ID!
    $decision: CertificationDecision!
    $reason: String
    $seenRole: CertifiedRole
  ) {
    item: decideCertificationItem(
      id: $id
      decision: $decision
      reason: $reason
      seenRole: $seenRole
    ) {
      roleAfter
    }
  }
`);

const DecideCertificationRoleItem = graphql(`
  mutation DecideCertificationRoleItem(
    $id: ID!
    $decision: CertificationDecision!
    $reason: String
  ) {
    decideCertificationRoleItem(id: $id, decision: $decision, reason: $reason) {
      __typename
    }
  }
`);

/** The role is the one that a decision would be about. */
export function namesOf(item: Item) {
  const { user, workspaceKey, groupName } = item;
  const other = groupName
    ? t('the group {name}', { name: groupName })
    : t('Someone hidden from you');
  const name = user ? nameOf(user) : other;
  if (isOwnRole(item)) return { name, role: namedRoleInWords(item) };
  const role = item.presentRole ?? item.role;
  return {
    name,
    role:
      role === 'GLOBAL_ADMIN'
        ? nounOf(role)
        : roleInWords({ role, workspaceKey: workspaceKey ?? '' }),
  };
}

const ON_REVOKING: Record<CertifiedRole, string> = {
  GLOBAL_ADMIN: t('They lose the role at once. They keep their workspace roles and what they own.'),
  ADMIN: t(
    'They leave the workspace at once, and what they own there passes to its owner. If you may demote them but not remove them, they become a plain member instead.',
  ),
  MEMBER: t('They leave the workspace at once, and what they own there passes to its owner.'),
};

export function DecideItem({ item }: { item: Item }) {
  const seenRole = isOwnRole(item) ? null : (item.presentRole ?? item.role);
  const names = namesOf(item);
  const changed = hasOtherRole(item) && (
    <p className="callout warn">
      {t('Their role has changed since the start. This decides on their present one.')}
    </p>
  );
  const decide =
    (decision: CertificationDecision) =>
    (
      value: Values,
    ): Change<Partial<DecideCertificationItemMutation & DecideCertificationRoleItemMutation>> => {
      const input = { id: item.id, decision, reason: value('reason') || null };
      return seenRole
        ? change(DecideCertificationItem, { ...input, seenRole })
        : change(DecideCertificationRoleItem, input);
    };
  const onRevoking = seenRole ? ON_REVOKING[seenRole] : ON_TAKING;
  const reason = (
    <Field
      label={t('Reason (optional)')}
      name="reason"
      hint={t('Kept in the certification.')}
      autoComplete="off"
    />
  );
  return (
    <>
      <Action
        label={t('Keep')}
        title={t('Keep {name} as {role}?', names)}
        run={(value) => decide('KEEP')(value).make()}
        done={t('The role of {name} is kept.', names)}
      >
        {changed}
        <p>{t('Each role is decided once, and the decision is recorded in your name.')}</p>
        {reason}
      </Action>
      <Action
        label={t('Revoke')}
        tone="danger"
        isFinal
        title={t('Remove {name} as {role}?', names)}
        change={decide('REVOKE')}
        done={(answer) =>
          answer.item?.roleAfter === 'MEMBER'
            ? t('{name} is a plain member.', names)
            : t('The role of {name} is revoked.', names)
        }
      >
        {changed}
        <p>
          {item.groupName
            ? t('The members lose the role, unless they have it by hand or from another group.')
            : onRevoking}
        </p>
        {reason}
      </Action>
    </>
  );
}
