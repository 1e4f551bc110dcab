import { LRUCache } from 'lru-cache';
import { hashToken } from '../platform';
import type { Sent } from './admission';
import { requestError } from './errors';

/** In characters. */
const CACHE_SIZE = 5_000_000;

/** Apollo's automatic persisted queries. Only the text is kept, so each use meets every limit anew. */
export class PersistedQueries {
  private readonly texts = new LRUCache<string, string>({
    maxSize: CACHE_SIZE,
    maxEntrySize: CACHE_SIZE / 50,
    sizeCalculation: (text) => text.length + 200,
  });

  /** The text that a request sends or names. `keep` notes it, once it is known to be within the limits. */
  read({ query, extensions }: Sent): { text: unknown; keep?: () => void } {
    const persisted = (extensions as { persistedQuery?: unknown } | null | undefined)
      ?.persistedQuery;
    if (!persisted) return { text: query };
    const { version, sha256Hash: hash } = persisted as { version?: unknown; sha256Hash?: unknown };
    if (version !== 1 || typeof hash !== 'string')
      throw requestError('BAD_REQUEST', 'A persisted query has the version 1 and a sha256Hash.');
    if (query == null) {
      const text = this.texts.get(hash);
      if (text === undefined)
        throw requestError('PERSISTED_QUERY_NOT_FOUND', 'PersistedQueryNotFound');
      return { text };
    }
    if (typeof query !== 'string' || hashToken(query) !== hash)
      throw requestError('BAD_REQUEST', 'The sha256Hash is not that of the query.');
    return { text: query, keep: () => void this.texts.set(hash, query) };
  }
}
