import type { Services } from '../../access';
import { badInput } from '../../platform';
import { say } from '../../words';

// With these, a flow fits into a cookie, and the redirect into a proxy's usual buffer.
const MAX_URL_LENGTH = 1000;
const MAX_STATE_BYTES = 500;

/** Where the browser takes the code. Whoever serves that address can sign in with it. */
export function cleanReturnTo(services: Services, typed: string | null): string {
  if (!typed) return `${services.publicUrl}/`;
  const url = URL.parse(typed);
  if (url && url.href.length > MAX_URL_LENGTH)
    throw badInput('returnTo', say('TOO_LONG', { max: MAX_URL_LENGTH }));
  const isPlain = url && /^https?:$/.test(url.protocol) && !url.username && !url.password;
  if (!isPlain || !(services.settings.CORS_ORIGINS.includes(url.origin) || isOurs(services, url)))
    throw badInput('returnTo', 'BAD_RETURN_TO');
  url.hash = '';
  return url.href;
}

export function isOurs({ publicUrl }: Services, { origin, pathname }: URL): boolean {
  // A proxy may decode a slash, and then follow ".." out of our path.
  return `${origin}${pathname}/`.startsWith(`${publicUrl}/`) && !/%2f|%5c/i.test(pathname);
}

export function cleanState(typed: string | null): string | null {
  if (typed !== null && Buffer.byteLength(JSON.stringify(typed)) - 2 > MAX_STATE_BYTES)
    throw badInput('state', say('TOO_MANY_BYTES', { max: MAX_STATE_BYTES }));
  return typed;
}
