/** The console's path, with its last slash. A proxy may serve it under any. */
export const ROOT = new URL(document.baseURI).pathname;

// A relative base would move along with the address of each page.
document.querySelector('base')?.setAttribute('href', ROOT);

export const GRAPHQL_URL = `${ROOT}graphql`;

/** Two servers under different paths of one host share the browser's storage. */
export const storageKey = (name: string) => `permatrix.${name}${ROOT === '/' ? '' : `:${ROOT}`}`;
