import {
  createContext,
  use,
  useEffect,
  useRef,
  useState,
  type ReactNode,
  type SubmitEvent,
} from 'react';
import { problemsOf, type Problem } from '../api/problems';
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
  const allIn = (data: FormData | undefined, name: string) =>
    ((data?.getAll(name) ?? []) as string[]).filter((text) => text !== '');
  const hasChanged = (name: string) =>
    allIn(entries, name).join('\0') !== allIn(initial, name).join('\0');
  return Object.assign((name: string) => allIn(entries, name)[0] ?? '', {
    all: (name: string) => allIn(entries, name),
    entries: [...entries],
    changesIn: <Input extends object>(input: Input) =>
      Object.fromEntries(
        Object.entries(input).filter(([name]) => hasChanged(name)),
      ) as Partial<Input>,
  });
}

export const FieldProblem = createContext<Problem | undefined>(undefined);

const FormValues = createContext<() => Values>(() => valuesOf(new FormData(), undefined));

/** For a part of a form: gives the function that reads its fields as they are then. */
export const useFormValues = () => use(FormValues);

interface FormProps {
  submit: string;
  danger?: boolean;
  onSubmit: (values: Values) => Promise<void>;
  /** Stands beside the submit button. */
  aside?: ReactNode;
  children: ReactNode;
}

export function Form({ submit, danger, onSubmit, aside, children }: FormProps) {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<{ problem: Problem; inField: boolean }>();
  const element = useRef<HTMLFormElement>(null);
  const initial = useRef<FormData>(undefined);
  useEffect(() => {
    initial.current ??= new FormData(element.current ?? undefined);
  }, []);

  const valuesNow = () => valuesOf(new FormData(element.current ?? undefined), initial.current);

  async function send(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (busy) return;
    const form = event.currentTarget;
    setBusy(true);
    setFailure(undefined);
    try {
      await onSubmit(valuesNow());
    } catch (error) {
      const [problem] = problemsOf(error);
      const field = form.querySelector<HTMLElement>(
        `.field [name="${CSS.escape(String(problem?.field))}"]`,
      );
      field?.focus();
      if (problem) setFailure({ problem, inField: field !== null });
    }
    setBusy(false);
  }

  return (
    <form ref={element} onSubmit={(event) => void send(event)}>
      <FormValues value={valuesNow}>
        <FieldProblem value={failure?.problem}>{children}</FieldProblem>
      </FormValues>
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
