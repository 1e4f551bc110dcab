// What is typed into GraphiQL, and what it is answered, can hold a password or a token anywhere. So
// only its looks are stored, and the rest lasts as long as its page.

const isContent = (key: string) => key.startsWith('graphiql:') && !/:theme$|Flex$/.test(key);

/** Takes out of the browser's storage what earlier releases let GraphiQL put there. */
export function takeStoredContent(): Map<string, string | null> {
  const keys = Object.keys(localStorage).filter(isContent);
  const content = new Map(keys.map((key) => [key, localStorage.getItem(key)]));
  for (const key of keys) localStorage.removeItem(key);
  return content;
}

export function graphiqlStorage() {
  const content = takeStoredContent();
  return {
    getItem: (key: string) =>
      isContent(key) ? (content.get(key) ?? null) : localStorage.getItem(key),
    setItem(key: string, value: string) {
      if (isContent(key)) content.set(key, value);
      else localStorage.setItem(key, value);
    },
    removeItem(key: string) {
      content.delete(key);
      localStorage.removeItem(key);
    },
    clear: () => content.clear(),
    get length() {
      return content.size;
    },
  };
}
