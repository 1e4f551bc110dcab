import { createContext, useState, type ReactNode, type SubmitEvent } from 'react';
import { problemsOf, type Problem } from '../api/problems';

/** Gives the text of the form's field of this name. */
export type Values = (name: string) => string;

export const FieldProblem = createContext<Problem | undefined>(undefined);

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

  async function send(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (busy) return;
    const form = event.currentTarget;
    const entries = new FormData(form);
    setBusy(true);
    setFailure(undefined);
    try {
      await onSubmit((name) => (entries.get(name) as string | null) ?? '');
    } catch (error) {
      const [problem] = problemsOf(error);
      const field = form.elements.namedItem(String(problem?.field));
      if (field instanceof HTMLElement) field.focus();
      if (problem) setFailure({ problem, inField: field !== null });
    }
    setBusy(false);
  }

  return (
    <form onSubmit={(event) => void send(event)}>
      <FieldProblem value={failure?.problem}>{children}</FieldProblem>
      {failure && !failure.inField && (
        <p role="alert" className="callout bad">
          {failure.problem.message}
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
