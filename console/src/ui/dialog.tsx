import {
  useEffect,
  useId,
  useRef,
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
} from 'react';
import { createPortal } from 'react-dom';
import { t } from '../words';

interface DialogProps {
  ref: RefObject<HTMLDialogElement | null>;
  title: string;
  onClose?: () => void;
  /** For a dialog that decides for itself what Escape does. */
  onEscape?: () => void;
  /** A hidden dialog keeps what was typed into it. */
  isHidden?: boolean;
  children: ReactNode;
}

/** Starts at its first field. Without one, it starts at a button that can do no harm. */
export function Dialog({ ref, title, onClose, onEscape, isHidden, children }: DialogProps) {
  const titleId = useId();
  useEffect(() => {
    const dialog = ref.current;
    if (isHidden) return dialog?.close();
    dialog?.showModal();
    const first = (selector: string) => dialog?.querySelector<HTMLElement>(selector);
    (first('input:not([type=hidden]), select, textarea') ?? first('button:not(.danger)'))?.focus();
  }, [ref, isHidden]);

  function escape(event: SyntheticEvent) {
    // React also passes on the events of a dialog that was opened from this one.
    if (!onEscape || (event.target as Element).closest('dialog') !== ref.current) return;
    event.preventDefault();
    onEscape();
  }

  return createPortal(
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      onClose={onClose}
      onCancel={escape}
      // A browser lets `cancel` be refused only once in a row.
      onKeyDown={(event) =>
        event.key === 'Escape' && !event.nativeEvent.isComposing && escape(event)
      }
    >
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>,
    document.body,
  );
}

/** A dialog that only tells something. */
export function InfoDialog({
  children,
  ...props
}: Pick<DialogProps, 'title' | 'onClose' | 'children'>) {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <Dialog ref={dialog} {...props}>
      <div className="stack">
        {children}
        <div className="actions">
          <button onClick={() => dialog.current?.close()}>{t('Close')}</button>
        </div>
      </div>
    </Dialog>
  );
}
