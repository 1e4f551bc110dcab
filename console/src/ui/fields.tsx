import { use, useEffect, useId, useState, type ComponentProps, type ReactNode } from 'react';
import { FieldProblem } from './form';

interface Labelled {
  label: string;
  /** The argument that the field fills, so that the API's `extensions.field` finds it. */
  name?: string;
  hint?: string;
}

interface Wiring {
  id: string;
  name: string | undefined;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

function Frame({ label, name, hint, control }: Labelled & { control: (to: Wiring) => ReactNode }) {
  const id = useId();
  const problem = use(FieldProblem);
  const error = name && problem?.field === name ? problem.message : undefined;
  const noteId = (error ?? hint) ? `${id}-note` : undefined;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control({ id, name, 'aria-invalid': error !== undefined, 'aria-describedby': noteId })}
      {noteId && (
        <small id={noteId} role={error ? 'alert' : undefined}>
          {error ?? hint}
        </small>
      )}
    </div>
  );
}

export function Field({ label, name, hint, ...input }: Labelled & ComponentProps<'input'>) {
  return <Frame {...{ label, name, hint }} control={(to) => <input {...input} {...to} />} />;
}

export function Select({ label, name, hint, ...select }: Labelled & ComponentProps<'select'>) {
  return <Frame {...{ label, name, hint }} control={(to) => <select {...select} {...to} />} />;
}

export function TextArea({ label, name, hint, ...area }: Labelled & ComponentProps<'textarea'>) {
  return <Frame {...{ label, name, hint }} control={(to) => <textarea {...area} {...to} />} />;
}

export function NewPasswordField({ name }: { name: string }) {
  return (
    <Field
      label="New password"
      name={name}
      type="password"
      autoComplete="new-password"
      hint="12 to 256 characters."
      required
    />
  );
}

const TYPING_PAUSE_MS = 250;

interface SearchProps {
  label: string;
  /** Must keep its identity between renders, as a state setter does. */
  onSearch: (text: string) => void;
}

export function SearchField({ label, onSearch }: SearchProps) {
  const [text, setText] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => onSearch(text.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, onSearch]);
  return (
    <Field
      label={label}
      type="search"
      maxLength={200}
      value={text}
      onChange={(event) => setText(event.target.value)}
      // Enter in a dialog's search must not confirm the dialog.
      onKeyDown={(event) => {
        if (event.key === 'Enter') event.preventDefault();
      }}
    />
  );
}
