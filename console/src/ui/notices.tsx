import { useEffect, useState } from 'react';

const SHOWN_FOR_MS = 7000;
let show: ((notice: { text: string }) => void) | undefined;

export function notify(text: string): void {
  show?.({ text });
}

export function Notices() {
  const [notice, setNotice] = useState<{ text: string }>();
  useEffect(() => {
    show = setNotice;
    const timer = setTimeout(() => setNotice(undefined), SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div role="status" className="notices">
      {notice && <p>{notice.text}</p>}
    </div>
  );
}
