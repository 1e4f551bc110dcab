import { useState } from 'react';

export const PAGE_SIZE = 25;

export type Paging = ReturnType<typeof usePaging>;

/** The place in a connection. It goes back to the first page when the search or `filter` changes. */
export function usePaging(filter = '') {
  const [search, setSearch] = useState('');
  const list = JSON.stringify([filter, search]);
  const [trail, setTrail] = useState({ list, cursors: [] as string[] });
  if (trail.list !== list) setTrail({ list, cursors: [] });
  const { cursors } = trail;

  return {
    variables: { first: PAGE_SIZE, after: cursors.at(-1) ?? null, search: search || null },
    rowsBefore: cursors.length * PAGE_SIZE,
    search,
    setSearch,
    forward: (cursor: string) => {
      if (cursor !== cursors.at(-1)) setTrail({ list, cursors: [...cursors, cursor] });
    },
    back: () => setTrail({ list, cursors: cursors.slice(0, -1) }),
  };
}
