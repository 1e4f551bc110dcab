import {
  addUser,
  audit,
  credentials,
  LASTING,
  storedEnd,
  type Context,
  type UserRow,
} from '../../access';
import { problemAt, type MatrixProblem } from '../../engine';
import { UNNAMED, userByEmail } from '../../identity/accounts';
import { mailLink, userOfLink } from '../../identity/credentials/links';
import { ApiError, conflict, formatInstant } from '../../platform';
import { verbatim } from '../../words';
import { entriesOf, type Entry } from './entries';
import { BY_IMPORT } from './named-roles';
import type { PeopleFile } from './people-file';

export interface Outcome {
  /** One for each thing that was done, or was asked for and was so already. */
  steps: { kind: 'invited' | 'given' | 'unchanged'; text: string }[];
  /** If there are any, the transaction must not be stored. */
  problems: MatrixProblem[];
}

type Step = Outcome['steps'][number];

const INVITING = { ownAction: 'inviteUser', reason: BY_IMPORT };

/** It goes on past a bad row, so as to find all of them. */
export async function importPeople(tx: Context, file: PeopleFile): Promise<Outcome> {
  const { steps, problems }: Outcome = { steps: [], problems: [...file.problems] };
  for (const entry of await entriesOf(tx, file.rows, problems)) {
    try {
      const { user, invitation } = await findOrInvite(tx, entry);
      if (invitation) steps.push({ kind: 'invited', text: `${user.email}: ${invitation}` });
      if (entry.giving) steps.push(await give(user, entry.giving));
      else if (!invitation)
        steps.push({ kind: 'unchanged', text: `${user.email}: already a user` });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      problems.push(problemAt(entry.cell, error.message));
    }
  }
  problems.sort((a, b) => Number(a.line) - Number(b.line) || Number(a.column) - Number(b.column));
  return { steps, problems };
}

async function findOrInvite(tx: Context, { cell, email, name }: Entry) {
  const known = await userByEmail(tx.store, cell.text);
  if (known?.status === 'DISABLED')
    throw conflict(
      verbatim(`${known.email} is disabled. Remove the row, or have an admin restore them.`),
    );
  if (known && !(await needsNewLink(tx, known))) return { user: known };
  const user = known ?? (await addUser(tx, { email, name: name ?? UNNAMED }, INVITING));
  await mailLink(tx, 'INVITATION', user);
  if (!known) return { user, invitation: name === null ? 'invited' : `invited as ${name}` };
  audit(tx, user, { ...INVITING, before: { status: 'INVITED' }, after: { status: 'INVITED' } });
  return { user, invitation: 'invited again, as their link no longer worked' };
}

async function needsNewLink(tx: Context, { id, status }: UserRow): Promise<boolean> {
  if (status !== 'INVITED') return false;
  const link = await tx.store.first(credentials, { ownerId: id, kind: 'INVITATION' });
  return !link || !(await userOfLink(tx, link));
}

async function give(user: UserRow, giving: NonNullable<Entry['giving']>): Promise<Step> {
  const { role, workspace, end } = giving;
  const workspaceId = workspace?.id ?? null;
  const what = workspace ? `${role.label} in ${workspace.key}` : role.label;
  const until = (time: number) =>
    time === LASTING ? 'with no end' : `until ${formatInstant(time)}`;
  const held = await role.heldUntil(user, workspaceId);
  if (held >= end)
    return { kind: 'unchanged', text: `${user.email}: already ${what}, ${until(held)}` };
  await role.give(user.id, workspaceId, storedEnd(end));
  return { kind: 'given', text: `${user.email}: made ${what}, ${until(end)}` };
}
