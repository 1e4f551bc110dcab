import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Services } from '../../access';
import { SECOND } from '../../platform';
import { CODE_LIFETIME } from './codes';
import { FLOW_LIFETIME } from './flow';

// One for each flow, so that two tabs can sign in at once.
const FLOW_PREFIX = 'permatrix_flow_';
const MAX_FLOWS = 3;

const nameOf = (flowId: string) => FLOW_PREFIX + flowId.slice(0, 12);

function flowsIn({ headers }: FastifyRequest): Map<string, string> {
  const pairs = (headers.cookie ?? '').split(';').map((pair) => pair.trim().split('='));
  return new Map(
    pairs.flatMap(([name = '', value = '']) =>
      name.startsWith(FLOW_PREFIX) && /^[\w-]+$/.test(name) ? [[name, value] as const] : [],
    ),
  );
}

function setCookie(
  { publicUrl }: Services,
  reply: FastifyReply,
  pair: string,
  { lifetime, isForConsole = false }: { lifetime: number; isForConsole?: boolean },
): void {
  const { pathname, protocol } = new URL(`${publicUrl}/`);
  const attributes = [
    ...(isForConsole ? [`Path=${pathname}`] : [`Path=${pathname}sso`, 'HttpOnly']),
    `Max-Age=${lifetime / SECOND}`,
    // Strict would keep it from the callback, to which the provider's site sends the browser.
    'SameSite=Lax',
    ...(protocol === 'https:' ? ['Secure'] : []),
  ];
  reply.header('set-cookie', [pair, ...attributes].join('; '));
}

export function keepFlow(
  services: Services,
  reply: FastifyReply,
  id: string,
  sealed: string,
): void {
  setCookie(services, reply, `${nameOf(id)}=${sealed}`, { lifetime: FLOW_LIFETIME });
  // A browser sends its oldest cookies first.
  for (const name of [...flowsIn(reply.request).keys()].slice(0, 1 - MAX_FLOWS))
    setCookie(services, reply, `${name}=`, { lifetime: 0 });
}

/** What the browser kept of this flow, which it is then told to forget. */
export function takeFlow(services: Services, reply: FastifyReply, id: string): string {
  const sealed = flowsIn(reply.request).get(nameOf(id));
  if (sealed !== undefined) setCookie(services, reply, `${nameOf(id)}=`, { lifetime: 0 });
  return sealed ?? '';
}

/**
 * The console takes a code only in the browser that earned it, which it knows by the code's end.
 * Else a link with someone's code in it would sign its reader in as that someone.
 */
export function markCode(services: Services, reply: FastifyReply, code: string): void {
  const pair = `permatrix_code_end=${code.slice(-12)}`;
  setCookie(services, reply, pair, { lifetime: CODE_LIFETIME, isForConsole: true });
}
