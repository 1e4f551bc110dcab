import { useSearchParams } from 'react-router';

export const PAGE_SIZE = 25;

export type ListAddress = ReturnType<typeof useListAddress>;

/**
 * A list's search, filters and page, which stand in the address so that going back and links keep them.
 * Where a page has several lists, each has its own `prefix`.
 */
export function useListAddress(prefix = '') {
  const [params, setParams] = useSearchParams();
  const get = (name: string) => params.get(prefix + name) ?? '';

  /** An empty value takes its name out. Any change leaves the present page of the list. */
  function set(changes: Record<string, string>, { replace = true } = {}) {
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries({ after: '', before: '', from: '', ...changes })) {
      if (value) next.set(prefix + name, value);
      else next.delete(prefix + name);
    }
    setParams(next, { replace });
  }

  const given = (name: string) => get(name) || undefined;
  const page = {
    after: given('after'),
    before: given('before'),
    last: given('before') ? PAGE_SIZE : undefined,
  };
  return {
    get,
    given,
    set,
    /** The value, if it is one of these. */
    oneOf: <Value extends string>(name: string, values: readonly Value[]) =>
      values.find((value) => value === get(name)),
    rowsBefore: Math.max(0, Math.trunc(Number(get('from'))) || 0),
    /** The variables of a list that cannot be searched. */
    page,
    variables: { search: given('search'), ...page },
  };
}
