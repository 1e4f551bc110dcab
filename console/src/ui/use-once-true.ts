import { useState } from 'react';

/** Stays true once it has been, so that a search field outlives the long list that it shortens. */
export function useOnceTrue(condition: boolean): boolean {
  const [met, setMet] = useState(condition);
  if (condition && !met) setMet(true);
  return met;
}
