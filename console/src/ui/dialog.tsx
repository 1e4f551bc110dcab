import { useEffect, useId, useRef, type ReactNode, type RefObject } from 'react';
import { createPortal } from 'react-dom';
import { t } from '../words';

interface DialogProps {
  ref: RefObject<HTMLDialogElement | null>;
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** Starts at its first field. Without one, it starts at a button that can do no harm. */
export function Dialog({ ref, title, onClose, children }: DialogProps) {
  const titleId = useId();
  useEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    const first = (selector: string) => dialog?.querySelector<HTMLElement>(selector);
    (first('input:not([type=hidden]), select, textarea') ?? first('button:not(.danger)'))?.focus();
  }, [ref]);
  return createPortal(
    <dialog ref={ref} aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>,
    document.body,
  );
}

/** A dialog that only tells something. */
export function InfoDialog({ children, ...props }: Omit<DialogProps, 'ref'>) {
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
