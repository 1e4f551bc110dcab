import { print, type DocumentNode } from 'graphql';
import { problemsOf } from './problems';

/** The keys of the mutations that got no answer, and so may have been stored. */
const unanswered = new Map<string, string>();

// `randomUUID` is missing from a page that is served over plain HTTP.
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

// These come before the server has looked for the key, or tell nothing of what it stored.
const INCONCLUSIVE: unknown[] = [
  undefined,
  'INTERNAL_SERVER_ERROR',
  'UNAUTHENTICATED',
  'RATE_LIMITED',
];

/** Sends a mutation with the key of its last try on the same objects, if that try's answer was lost. */
export async function withRetryKey<Answer>(
  mutation: DocumentNode,
  variables: object,
  send: (headers: Record<string, string>) => Promise<Answer>,
): Promise<Answer> {
  const ids = Object.entries(variables).filter(([name]) => /^id$|Ids?$/.test(name));
  const intent = JSON.stringify([print(mutation), ids]);
  const key = unanswered.get(intent) ?? newKey();
  unanswered.delete(intent);
  try {
    return await send({ 'idempotency-key': key });
  } catch (error) {
    if (INCONCLUSIVE.includes(problemsOf(error)[0]?.code)) unanswered.set(intent, key);
    throw error;
  }
}

/** For when a form is given up: the next one means something new. */
export const forgetUnanswered = () => unanswered.clear();
