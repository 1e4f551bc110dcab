import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { refreshPage } from '../api/client';
import { Form, type Values } from './form';
import { notify } from './notices';

interface ActionProps {
  label: string;
  /** On the button that confirms, where `label` would not do. */
  submit?: string;
  title: string;
  tone?: 'primary' | 'danger';
  run: (values: Values) => Promise<unknown>;
  /** What is announced once it has worked. */
  done: string;
  children: ReactNode;
}

/** A button that asks in a dialog, runs a mutation, and reads the page again. */
export function Action(props: ActionProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className={props.tone} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {props.label}
      </button>
      {open && createPortal(<Dialog {...props} onClose={() => setOpen(false)} />, document.body)}
    </>
  );
}

function Dialog(props: ActionProps & { onClose: () => void }) {
  const { label, submit = label, title, tone, run, done, children, onClose } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);

  async function confirm(values: Values) {
    await run(values);
    dialog.current?.close();
    notify(done);
    await refreshPage();
    requestAnimationFrame(rescueFocus);
  }

  const cancel = (
    <button type="button" onClick={() => dialog.current?.close()}>
      Cancel
    </button>
  );
  return (
    <dialog ref={dialog} aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>{title}</h2>
      <Form submit={submit} danger={tone === 'danger'} onSubmit={confirm} aside={cancel}>
        {children}
      </Form>
    </dialog>
  );
}

/** An action often removes its own button, and the keyboard's place with it. */
function rescueFocus() {
  if (document.activeElement !== document.body) return;
  document.querySelector('h1')?.focus({ preventScroll: true });
}
