import { useState } from 'react';
import { useViewer } from '../../api/viewer';
import type { Permission } from '../../generated/graphql';
import { Select } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Picker } from '../../ui/picker';
import { listed, t } from '../../words';
import { rowTitleOf } from '../../words/names';
import type { MatrixRow } from '../matrix/rows';

export const RUNNER: Permission[] = [
  'WORKSPACE_LIST',
  'PIPELINE_LIST',
  'PIPELINE_READ',
  'PIPELINE_RUN',
  'CASE_LIST',
  'CASE_READ',
];

const readingIn = (rows: MatrixRow[]) =>
  rows
    .filter(({ onlyReads, permission }) => onlyReads && permission !== 'TENANT_ACCESS')
    .map(({ permission }) => permission);

const CHOICES = {
  all: { text: t('All of your rights'), hint: t('It can do whatever you can.') },
  runner: {
    text: t('Runner for one workspace'),
    hint: t('It reads cases, and reads and runs the pipelines of one workspace.'),
  },
  reader: { text: t('Read only'), hint: t('It sees what you see, and changes nothing.') },
};
type Choice = keyof typeof CHOICES;

export function LimitFields() {
  const [choice, setChoice] = useState<Choice>('all');
  return (
    <>
      <Select
        label={t('Rights')}
        name="rights"
        hint={CHOICES[choice].hint}
        value={choice}
        onChange={({ target }) => setChoice(target.value as Choice)}
      >
        {Object.entries(CHOICES).map(([value, { text }]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </Select>
      {choice === 'runner' && (
        <Picker
          type="Workspace"
          label={t('Workspace')}
          name="workspaceIds"
          hint={t('It gets only the runs of pipelines that you may run.')}
        />
      )}
    </>
  );
}

/** The arguments of `createApiToken` that `LimitFields` stand for. */
export function limitsOf(value: Values, rows: MatrixRow[]) {
  const choice = value('rights') as Choice;
  if (choice === 'runner') return { permissions: RUNNER, workspaceIds: value.all('workspaceIds') };
  return choice === 'reader' ? { permissions: readingIn(rows) } : {};
}

/** A token's permissions: by name if they are one of the console's choices, and else one by one. */
export function TokenPermissions({ permissions }: { permissions: Permission[] }) {
  const rows = useViewer().permissionMatrix?.rows ?? [];
  const held = rows.filter(
    ({ permission }) => permission !== 'TENANT_ACCESS' && permissions.includes(permission),
  );
  const are = (set: Permission[]) =>
    set.length === held.length && held.every(({ permission }) => set.includes(permission));
  if (are(RUNNER)) return t('Runner');
  if (are(readingIn(rows))) return t('Read only');
  const names = held.map(({ resource, action }) => rowTitleOf(resource, action));
  return listed(names) || t('None');
}
