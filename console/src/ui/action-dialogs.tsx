import { useEffect, useEffectEvent, useRef, useState, useSyncExternalStore } from 'react';
import { refreshPage } from '../api/client';
import { forgetUnanswered } from '../api/retries';
import { confirmDiscarding } from '../api/unsaved';
import { t } from '../words';
import type { ActionProps } from './action';
import { Dialog } from './dialog';
import { Effects } from './effects';
import { Checkbox } from './fields';
import { Form, type FormState, type Values } from './form';
import { notify } from './notices';

// The dialogs are drawn apart from the pages, so that what is typed outlives the button that opened
// it: a row may go with the next reading, and a save may fail when its page has been left.

interface Entry {
  id: string;
  action: ActionProps<unknown> & { presses?: number };
  /** Its button is gone. */
  isAbandoned?: boolean;
}

let entries: Entry[] = [];
let onChange: (() => void) | undefined;

function setEntries(changed: Entry[]) {
  entries = changed;
  onChange?.();
}

function subscribe(listener: () => void) {
  onChange = listener;
  // The next person to sign in must find none.
  return () => void (entries = []);
}

export function showDialog(id: string, action: Entry['action']): void {
  const index = entries.findIndex((entry) => entry.id === id);
  setEntries(index < 0 ? [...entries, { id, action }] : entries.with(index, { id, action }));
}

export function abandonDialog(id: string): void {
  setEntries(entries.map((entry) => (entry.id === id ? { ...entry, isAbandoned: true } : entry)));
}

/** `isPaused` is for the time in which the viewer signs in again. */
export function ActionDialogs({ isPaused }: { isPaused: boolean }) {
  const shown = useSyncExternalStore(subscribe, () => entries);
  return (
    <div className="unfinished">
      {shown.map((entry) => (
        <ActionDialog key={entry.id} {...entry} isPaused={isPaused} />
      ))}
    </div>
  );
}

function ActionDialog({ id, action, isAbandoned, isPaused }: Entry & { isPaused: boolean }) {
  const { label, submit = label, title, tone, isFinal, done, version, presses, children } = action;
  // As it was when the dialog opened, so that it sends the version that was on show. An edit merges.
  const [opened] = useState(action);
  const acting = version == null ? opened : action;
  const dialog = useRef<HTMLDialogElement>(null);
  const form = useRef<FormState>(null);
  const [hasFailed, setFailed] = useState(false);
  const [putAside, setPutAside] = useState<{ presses?: number }>();
  const isAside = putAside !== undefined && putAside.presses === presses;

  function end() {
    // Read anew, since the page may have been left while a save was under way.
    const latest = entries.find((entry) => entry.id === id);
    dialog.current?.close();
    setEntries(entries.filter((entry) => entry !== latest));
    forgetUnanswered();
    if (!latest?.isAbandoned) latest?.action.onClose?.();
  }

  async function confirm(values: Values) {
    setFailed(false);
    const result = await ('run' in acting ? acting.run(values) : acting.change(values).make());
    if ('change' in acting) await acting.afterwards?.(result);
    end();
    notify(typeof done === 'string' ? done : done(result));
    await refreshPage();
    requestAnimationFrame(rescueFocus);
  }

  function cancel() {
    if (form.current?.isBusy) {
      setPutAside({ presses });
      return;
    }
    end();
    // A refusal often means that the page is out of date.
    if (hasFailed) void refreshPage();
  }

  function escape() {
    if (form.current?.isBusy || !form.current?.hasChanges() || confirmDiscarding()) cancel();
  }

  const onAbandoned = useEffectEvent(() => {
    if (!form.current?.isBusy && !form.current?.hasChanges() && !isAside) end();
  });
  useEffect(() => {
    if (isAbandoned) onAbandoned();
  }, [isAbandoned]);

  // If it has changes, the viewer has been asked by now.
  const onBack = useEffectEvent(() => dialog.current?.open && cancel());
  useEffect(() => {
    const listener = () => onBack();
    addEventListener('popstate', listener);
    return () => removeEventListener('popstate', listener);
  }, []);

  const isHidden = isAside || isPaused;
  return (
    <>
      {isAside && hasFailed && (
        <div role="alert" className="callout bad">
          <span>{t('Not saved: {title}', { title })}</span>
          <button onClick={() => setPutAside(undefined)}>{t('Return to it')}</button>
        </div>
      )}
      <Dialog
        ref={dialog}
        title={title}
        isHidden={isHidden}
        onEscape={escape}
        // A phone's browser may close it even so.
        onClose={() => !isHidden && dialog.current?.showModal()}
      >
        <Form
          ref={form}
          submit={submit}
          danger={tone === 'danger'}
          onSubmit={confirm}
          onFailure={() => setFailed(true)}
          stored={version == null ? undefined : { version, fields: children }}
          aside={
            <button type="button" onClick={cancel}>
              {t('Cancel')}
            </button>
          }
        >
          {children}
          {'change' in acting && <Effects key={version} changeOf={acting.change} />}
          {isFinal && <Checkbox label={t('I understand that this cannot be undone.')} required />}
        </Form>
      </Dialog>
    </>
  );
}

/** An action often removes its own button, and the keyboard's place with it. */
function rescueFocus() {
  if (document.activeElement !== document.body) return;
  document.querySelector('h1')?.focus({ preventScroll: true });
}
