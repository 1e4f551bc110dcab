import { useEffect } from 'react';
import { t } from '../words';
import { storedToken } from './token';

/** `kept` is work that stays when another of the console's pages opens. */
export type Unsaved = false | 'on this page' | 'kept';

const checks = new Set<() => Unsaved>();
const here = () => ({ state: history.state as unknown, address: location.href });
let lastPlace = here();

/** While `check` finds work that is not saved, leaving asks first, and the end of a sign-in keeps it. */
export function useUnsaved(check: () => Unsaved): void {
  useEffect(() => {
    checks.add(check);
    return () => void checks.delete(check);
  });
}

export const hasUnsaved = () => [...checks].some((check) => check());

export const confirmDiscarding = () => confirm(t('Discard your changes?'));

export function mayLeavePage(): boolean {
  // The sign-in page leads only to pages that keep nothing.
  const isAtRisk = storedToken()
    ? [...checks].some((check) => check() === 'on this page')
    : hasUnsaved();
  return !isAtRisk || confirmDiscarding();
}

/** To be called at each new address: when Back is heard, the browser has already left it. */
export function notePlace(): void {
  lastPlace = here();
}

/** To be called before the router starts, so that these listeners come ahead of its own. */
export function askBeforeLeaving(): void {
  addEventListener('beforeunload', (event) => {
    if (hasUnsaved()) event.preventDefault();
  });
  addEventListener('popstate', (event) => {
    if (mayLeavePage()) return;
    event.stopImmediatePropagation();
    history.pushState(lastPlace.state, '', lastPlace.address);
  });
  addEventListener(
    'click',
    (event) => {
      const link = (event.target as Element).closest<HTMLAnchorElement>('a[data-discover]');
      const opensTab = event.ctrlKey || event.metaKey || event.shiftKey;
      if (link && !opensTab && link.pathname !== location.pathname && !mayLeavePage())
        event.preventDefault();
    },
    { capture: true },
  );
}
