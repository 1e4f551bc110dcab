import {
  use,
  useEffect,
  useEffectEvent,
  useId,
  useState,
  type ComponentProps,
  type ReactNode,
} from 'react';
import { t } from '../words';
import { FieldProblem } from './form';
import { ProblemText } from './problem-text';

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
  const error = name && problem?.field === name ? <ProblemText problem={problem} /> : undefined;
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

export function Checkbox({ label, ...input }: { label: string } & ComponentProps<'input'>) {
  return (
    <label className="checkbox">
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}

/** A secret that the API gives only once. */
export function Secret({
  label,
  value,
  onHide,
}: {
  label: string;
  value: string;
  onHide: () => void;
}) {
  return (
    <div className="callout good">
      <Field
        label={label}
        hint={t('Copy it now. It is not shown again.')}
        value={value}
        readOnly
        onFocus={({ target }) => target.select()}
      />
      <button onClick={onHide}>{t('Hide')}</button>
    </div>
  );
}

export function PasswordField() {
  return (
    <Field
      label={t('Password')}
      name="password"
      type="password"
      autoComplete="current-password"
      required
    />
  );
}

export function CodeField(props: ComponentProps<'input'> & { hint?: string }) {
  return (
    <Field
      label={t('Code')}
      name="code"
      hint={t('From your authenticator app, or one of your recovery codes.')}
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      required
      {...props}
    />
  );
}

export function NewPasswordField({ name }: { name: string }) {
  return (
    <Field
      label={t('New password')}
      name={name}
      type="password"
      autoComplete="new-password"
      hint={t('12 to 256 characters.')}
      required
    />
  );
}

const TYPING_PAUSE_MS = 250;

interface SearchProps {
  label: string;
  /** What is searched for now. It may also change from outside, as on going back. */
  search: string;
  onSearch: (text: string) => void;
}

export function SearchField({ label, search, onSearch }: SearchProps) {
  const [typed, setTyped] = useState({ text: search, since: search });
  if (typed.since !== search)
    setTyped({ text: typed.text.trim() === search ? typed.text : search, since: search });
  const { text } = typed;
  const onPause = useEffectEvent(() => {
    if (text.trim() !== search) onSearch(text.trim());
  });
  useEffect(() => {
    const timer = setTimeout(() => onPause(), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <Field
      label={label}
      type="search"
      maxLength={200}
      value={text}
      onChange={(event) => setTyped({ text: event.target.value, since: search })}
      // Enter in a dialog's search must not confirm the dialog.
      onKeyDown={(event) => {
        if (event.key === 'Enter') event.preventDefault();
      }}
    />
  );
}
