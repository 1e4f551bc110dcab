import { limitExceeded, type Settings } from '../../platform';
import { verbatim } from '../../words';

/** Refuses variables before they are coerced: each error there prints the whole value anew. */
export function checkVariables(variables: unknown, settings: Settings): void {
  const values = [variables];
  let fields = 0;
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    const inner: unknown[] = Array.isArray(value) ? value : Object.values(value);
    if (inner !== value) fields += inner.length;
    if (fields > settings.MAX_TOKENS)
      throw limitExceeded(settings, 'MAX_TOKENS', verbatim('The variables have too many fields'));
    if (values.length + inner.length > settings.MAX_OBJECTS)
      throw limitExceeded(settings, 'MAX_OBJECTS', verbatim('The variables have too many values'));
    for (const each of inner) values.push(each);
  }
}
