import {
  createContext,
  use,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import { createPortal } from 'react-dom';
import { refreshPage } from '../api/client';
import { problemsOf, type Problem } from '../api/problems';
import { storedToken } from '../api/token';
import { useUnsaved } from '../api/unsaved';
import { ViewerContext } from '../api/viewer';
import { t } from '../words';
import { Clashes, clashOf, differIn, merge, namesIn, textsIn, type Clash } from './merge';
import { ProblemText } from './problem-text';

/** Gives the text of the form's field of this name. */
export interface Values {
  (name: string): string;
  /** For a name that several fields have. */
  all(name: string): string[];
  entries: [name: string, value: unknown][];
  /**
   * The part of an input whose fields differ from what the form began with. A field that was left
   * alone may hold more than the viewer can see, and must not be written back.
   */
  changesIn<Input extends object>(input: Input): Partial<Input>;
}

function valuesOf(entries: FormData, initial: FormData | undefined): Values {
  return Object.assign((name: string) => textsIn(entries, name)[0] ?? '', {
    all: (name: string) => textsIn(entries, name),
    entries: [...entries],
    changesIn: <Input extends object>(input: Input) =>
      Object.fromEntries(
        Object.entries(input).filter(([name]) => differIn(name, entries, initial)),
      ) as Partial<Input>,
  });
}

export const FieldProblem = createContext<Problem | undefined>(undefined);

const FormValues = createContext<() => Values>(() => valuesOf(new FormData(), undefined));

/** For a part of a form: gives the function that reads its fields as they are then. */
export const useFormValues = () => use(FormValues);

export interface FormState {
  isBusy: boolean;
  hasChanges(): boolean;
}

interface FormProps {
  ref?: Ref<FormState>;
  submit: string;
  danger?: boolean;
  onSubmit: (values: Values) => Promise<void>;
  onFailure?: () => void;
  /** For an edit: the object's version as it was last read, and the fields as that fills them. */
  stored?: { version: number; fields: ReactNode };
  /** Stands beside the submit button. */
  aside?: ReactNode;
  children: ReactNode;
}

const NOT_SENT = { message: t('Your sign-in had ended, so this was not saved. Try again.') };

export function Form(props: FormProps) {
  const { ref, submit, danger, onSubmit, onFailure, stored, aside, children } = props;
  const isSignedIn = use(ViewerContext) !== null;
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<{ problem: Problem; inField: boolean }>();
  const element = useRef<HTMLFormElement>(null);
  const initial = useRef(new FormData());
  const dataNow = () => new FormData(element.current ?? undefined);
  useEffect(() => {
    initial.current = dataNow();
  }, []);

  function hasChanges() {
    const now = dataNow();
    return namesIn(now, initial.current).some((name) => differIn(name, now, initial.current));
  }
  useImperativeHandle(ref, () => ({ isBusy: busy, hasChanges }));
  useUnsaved(() => {
    if (!isSignedIn || !hasChanges()) return false;
    return element.current?.closest('dialog:not([open]), [hidden]') ? 'kept' : 'on this page';
  });

  // What someone else saved is read from the same fields, drawn outside the page.
  const [firstVersion] = useState(stored?.version);
  const [offPage] = useState(() => document.createElement('div'));
  const theirs = useRef<HTMLFormElement>(null);
  const [clashing, setClashing] = useState<{ version?: number; clashes: Clash[] }>();
  const [staleVersion, setStaleVersion] = useState<number>();

  function valuesNow() {
    if (!theirs.current) return valuesOf(dataNow(), initial.current);
    const saved = new FormData(theirs.current);
    return valuesOf(merge(initial.current, dataNow(), saved).merged, saved);
  }

  /** Gives whether any is undecided. */
  function showClashes(): boolean {
    const [mine, other] = [element.current, theirs.current];
    if (!mine || !other) return false;
    const found = merge(initial.current, dataNow(), new FormData(other));
    const clashes = found.clashing.map((name) => clashOf(name, mine, other));
    setClashing(clashes.length > 0 ? { version: stored?.version, clashes } : undefined);
    return !found.isDecided;
  }

  function fail(error: unknown) {
    const [problem] = isSignedIn && !storedToken() ? [NOT_SENT as Problem] : problemsOf(error);
    const field = element.current?.querySelector<HTMLElement>(
      `.field [name="${CSS.escape(String(problem?.field))}"]`,
    );
    field?.focus();
    if (problem) setFailure({ problem, inField: field != null });
    if (stored && problem?.reason === 'STALE_VERSION') {
      setStaleVersion(stored.version);
      void refreshPage();
    }
    onFailure?.();
  }

  async function send() {
    if (busy) return;
    setFailure(undefined);
    setStaleVersion(undefined);
    if (showClashes()) return onFailure?.();
    setBusy(true);
    try {
      await onSubmit(valuesNow());
      initial.current = dataNow();
    } catch (error) {
      fail(error);
    }
    setBusy(false);
  }

  const hasCaughtUp = !busy && staleVersion !== undefined && staleVersion !== stored?.version;
  const sendAgain = useEffectEvent(send);
  useEffect(() => {
    if (hasCaughtUp) void sendAgain();
  }, [hasCaughtUp]);

  return (
    <form
      ref={element}
      onSubmit={(event) => {
        event.preventDefault();
        void send();
      }}
      onChange={() => {
        setStaleVersion(undefined);
        if (clashing) showClashes();
      }}
    >
      <FormValues value={valuesNow}>
        <FieldProblem value={failure?.problem}>{children}</FieldProblem>
      </FormValues>
      {stored &&
        stored.version !== firstVersion &&
        createPortal(
          <form ref={theirs} key={stored.version}>
            {stored.fields}
          </form>,
          offPage,
        )}
      {clashing && clashing.version === stored?.version && <Clashes clashes={clashing.clashes} />}
      {failure && !failure.inField && (
        <p role="alert" className="callout bad">
          <ProblemText problem={failure.problem} />
        </p>
      )}
      <div className="actions">
        <button className={danger ? 'primary danger' : 'primary'} aria-disabled={busy}>
          {submit}
        </button>
        {aside}
      </div>
    </form>
  );
}
