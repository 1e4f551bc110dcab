import { useId, useLayoutEffect, useState, type ReactNode } from 'react';
import type { Change } from '../api/change';
import type { Permission } from '../generated/graphql';
import { abandonDialog, showDialog } from './action-dialogs';
import { DeniedButton } from './denied-button';
import type { Values } from './form';

export interface Holder {
  id: string;
  key?: string | null;
  permissions: Permission[];
}

export type ActionProps<Result> = Looks<Result> &
  (
    | { run: (values: Values) => Promise<Result> }
    /** For what takes a right, hands on or deletes: the dialog shows its effects before its button. */
    | { change: (values: Values) => Change<Result>; afterwards?: (result: Result) => unknown }
  );

interface Looks<Result> {
  label: string;
  /** On the button that confirms, where `label` would not do. */
  submit?: string;
  title: string;
  tone?: 'primary' | 'danger';
  /** The button is disabled, and tells why, unless the `permissions` of `on` hold all of these. */
  needs?: Permission[];
  on?: Holder | null;
  /** For a step that cannot be undone: it takes a tick in a box. */
  isFinal?: boolean;
  /** What is announced once it has worked. */
  done: string | ((result: Result) => string);
  /** For an edit: the `version` that fills its fields. What others save meanwhile is then merged. */
  version?: number | null;
  onClose?: () => void;
  children?: ReactNode;
}

/** A button that asks in a dialog, runs a mutation, and reads the page again. */
export function Action<Result>(props: ActionProps<Result>) {
  const { label, tone, needs = [], on } = props;
  const [presses, setPresses] = useState(0);
  const [lacking, ...alsoLacking] = needs.filter((need) => on && !on.permissions.includes(need));

  function close() {
    setPresses(0);
    props.onClose?.();
  }

  return (
    <>
      {on && lacking ? (
        <DeniedButton
          label={label}
          permission={lacking}
          alsoLacking={alsoLacking}
          id={on.id}
          objectKey={on.key}
        />
      ) : (
        <button className={tone} aria-haspopup="dialog" onClick={() => setPresses(presses + 1)}>
          {label}
        </button>
      )}
      {presses > 0 && <Asking {...props} presses={presses} onClose={close} />}
    </>
  );
}

/** An action's dialog, without its button. Another press brings back one that was put aside. */
export function Asking<Result>(props: ActionProps<Result> & { presses?: number }): null {
  const id = useId();
  useLayoutEffect(() => showDialog(id, props as ActionProps<unknown>));
  useLayoutEffect(() => () => abandonDialog(id), [id]);
  return null;
}
