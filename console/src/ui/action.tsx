import { useRef, useState, type ReactNode } from 'react';
import type { Change } from '../api/change';
import { refreshPage } from '../api/client';
import type { Permission } from '../generated/graphql';
import { t } from '../words';
import { DeniedButton } from './denied-button';
import { Dialog } from './dialog';
import { Effects } from './effects';
import { Checkbox } from './fields';
import { Form, type Values } from './form';
import { notify } from './notices';

export interface Holder {
  id: string;
  key?: string | null;
  permissions: Permission[];
}

type ActionProps<Result> = Looks<Result> &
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
  children?: ReactNode;
}

/** A button that asks in a dialog, runs a mutation, and reads the page again. */
export function Action<Result>(props: ActionProps<Result>) {
  const { label, tone, needs = [], on } = props;
  const [isOpen, setOpen] = useState(false);
  const [lacking, ...alsoLacking] = needs.filter((need) => on && !on.permissions.includes(need));
  if (on && lacking)
    return (
      <DeniedButton
        label={label}
        permission={lacking}
        alsoLacking={alsoLacking}
        id={on.id}
        objectKey={on.key}
      />
    );
  return (
    <>
      <button className={tone} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && <Asking {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

/** An action's dialog, without its button. */
export function Asking<Result>(props: ActionProps<Result> & { onClose: () => void }) {
  const { label, submit = label, title, tone, isFinal, done, children, onClose } = props;
  // As it was when the dialog opened, so that it sends the version that the fields were filled from.
  const [opened] = useState(props);
  const dialog = useRef<HTMLDialogElement>(null);
  const hasFailed = useRef(false);

  async function confirm(values: Values) {
    hasFailed.current = true;
    const result = await ('run' in opened ? opened.run(values) : opened.change(values).make());
    if ('change' in opened) await opened.afterwards?.(result);
    hasFailed.current = false;
    dialog.current?.close();
    notify(typeof done === 'string' ? done : done(result));
    await refreshPage();
    requestAnimationFrame(rescueFocus);
  }

  function close() {
    onClose();
    // A refusal often means that the page is out of date.
    if (hasFailed.current) void refreshPage();
  }

  const cancel = (
    <button type="button" onClick={() => dialog.current?.close()}>
      {t('Cancel')}
    </button>
  );
  return (
    <Dialog ref={dialog} title={title} onClose={close}>
      <Form submit={submit} danger={tone === 'danger'} onSubmit={confirm} aside={cancel}>
        {children}
        {'change' in opened && <Effects changeOf={opened.change} />}
        {isFinal && <Checkbox label={t('I understand that this cannot be undone.')} required />}
      </Form>
    </Dialog>
  );
}

/** An action often removes its own button, and the keyboard's place with it. */
function rescueFocus() {
  if (document.activeElement !== document.body) return;
  document.querySelector('h1')?.focus({ preventScroll: true });
}
