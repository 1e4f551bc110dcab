import { nameOf, parseFilter } from './grammar';

/**
 * Reads what stands in `emails[…]`. A user has one address, which is primary and of the type
 * "work". Gives whether that fits, and the addresses that it must equal. Null if it cannot be read.
 */
export function readEmailSelector(selector: string | null) {
  const comparisons = selector === null ? [] : parseFilter(selector);
  if (!comparisons) return null;
  const selected = { fits: true, addresses: [] as string[] };
  for (const { path, value } of comparisons) {
    const name = nameOf(path);
    if (value === null) return null;
    if (name === 'value') selected.addresses.push(value);
    else if (name === 'type') selected.fits &&= value.toLowerCase() === 'work';
    else if (name === 'primary') selected.fits &&= value.toLowerCase() === 'true';
    else return null;
  }
  return selected;
}
