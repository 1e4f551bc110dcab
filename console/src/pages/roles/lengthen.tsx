import type { WorkspaceRole } from '../../generated/graphql';
import { Action } from '../../ui/action';
import type { Values } from '../../ui/form';
import { t } from '../../words';
import { roleInWords } from '../oversight/holdings';
import type { WorkspaceProps } from '../workspaces/workspace-link';
import { EndField } from './end-field';
import { makeAdmin, makeMember, tellingEnd, type Ends } from './give-role';
import { timeInWords } from './role-end';

interface LengthenProps {
  name: string;
  /** In words: `member of Y2K`. */
  role: string;
  expiresAt: string;
  give: (value: Values) => Promise<Ends>;
}

/** A role is lengthened by giving it again. */
export function Lengthen({ name, role, expiresAt, give }: LengthenProps) {
  return (
    <Action
      label={t('Lengthen')}
      title={t('Lengthen the role of {name}', { name })}
      run={give}
      done={tellingEnd(t('{name} keeps the role.', { name }))}
    >
      <p>{t('Their role as {role} ends on {time}.', { role, time: timeInWords(expiresAt) })}</p>
      <EndField present={expiresAt} />
    </Action>
  );
}

interface SeatProps extends WorkspaceProps {
  userId: string;
  name: string;
  role: WorkspaceRole;
  expiresAt: string | null;
  mayLengthen: boolean;
}

/** Shown only for a temporary role that the viewer could give. */
export function LengthenSeat({ workspace, userId, name, role, expiresAt, mayLengthen }: SeatProps) {
  if (!expiresAt || !mayLengthen) return null;
  const give = role === 'ADMIN' ? makeAdmin : makeMember;
  return (
    <Lengthen
      name={name}
      role={roleInWords({ role, workspaceKey: workspace.key })}
      expiresAt={expiresAt}
      give={(value) => give({ workspaceId: workspace.id, userId }, value)}
    />
  );
}
