import { useEffect, useEffectEvent } from 'react';

const EVERY_MS = 3000;

/** For something on show that may soon change, and of which no subscription tells. */
export function usePolling(isOn: boolean, read: () => Promise<unknown>): void {
  // A failure shows in the query's own result.
  const readIfSeen = useEffectEvent(() => document.hidden || read().catch(() => undefined));
  useEffect(() => {
    if (!isOn) return;
    const timer = setInterval(() => void readIfSeen(), EVERY_MS);
    return () => clearInterval(timer);
  }, [isOn]);
}
