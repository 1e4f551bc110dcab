import { storageKey } from '../root';

const KEY = storageKey('token');
const ENDED_KEY = storageKey('ended');

export function storedToken(): string | null {
  return localStorage.getItem(KEY);
}

/** Whether the last sign-in was ended by the server, and not by signing out. */
export function hasSignInEnded(): boolean {
  return localStorage.getItem(ENDED_KEY) === 'true';
}

export function storeToken(token: string | null, hasEnded = false): void {
  localStorage.setItem(ENDED_KEY, String(hasEnded));
  if (token) localStorage.setItem(KEY, token);
  else localStorage.removeItem(KEY);
  // Browsers send this event only to the other tabs.
  dispatchEvent(new StorageEvent('storage', { key: KEY }));
}

export function onTokenChange(listener: () => void): () => void {
  addEventListener('storage', listener);
  return () => removeEventListener('storage', listener);
}

/** Sends the stored token, and forgets it once the server refuses it. */
export const fetchSignedIn: typeof fetch = async (url, request) => {
  const token = storedToken();
  const headers = new Headers(request?.headers);
  if (token) headers.set('authorization', `Bearer ${token}`);
  const response = await fetch(url, { ...request, headers });
  if (response.status === 401 && token && token === storedToken()) storeToken(null, true);
  return response;
};
