const KEY = 'permatrix.token';

export function storedToken(): string | null {
  return localStorage.getItem(KEY);
}

export function storeToken(token: string | null): void {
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
  if (response.status === 401 && token && token === storedToken()) storeToken(null);
  return response;
};
