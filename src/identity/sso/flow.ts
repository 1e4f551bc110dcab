import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Context } from '../../access';
import { MINUTE } from '../../platform';
import { Store } from '../../platform/db';
import { ssoProviders, type ProviderRow } from '../providers';

export const FLOW_LIFETIME = 10 * MINUTE;

/** A sign-in under way. The browser carries it, so that any server can end it and none stores it. */
export interface Flow {
  /** The `state` that the provider is given. */
  id: string;
  expiresAt: number;
  returnTo: string;
  /** The `state` of whoever started it, to give back to them. */
  state: string | null;
}

export interface FlowSecrets {
  state: string;
  nonce: string;
  verifier: string;
}

const derive = ({ flowKey }: ProviderRow, purpose: string, text: string) =>
  createHmac('sha256', flowKey).update(`${purpose} ${text}`).digest('base64url');

export function newFlow({ services }: Context, ending: Pick<Flow, 'returnTo' | 'state'>): Flow {
  const id = randomBytes(24).toString('base64url');
  return { id, expiresAt: services.now() + FLOW_LIFETIME, ...ending };
}

export const secretsOf = (provider: ProviderRow, { id }: Flow): FlowSecrets => ({
  state: id,
  nonce: derive(provider, 'nonce', id),
  verifier: derive(provider, 'verifier', id),
});

export function sealFlow(provider: ProviderRow, flow: Flow): string {
  const body = Buffer.from(JSON.stringify(flow)).toString('base64url');
  return [provider.tenantId, body, derive(provider, 'seal', body)].join('.');
}

/** Null unless `sealFlow` made it, under the tenant's present settings. It may have expired. */
export async function openFlow(
  { executor }: Context,
  sealed: string,
): Promise<{ provider: ProviderRow; flow: Flow } | null> {
  const [, tenantId, body, seal] = /^(\w{1,64})\.([\w-]+)\.([\w-]{43})$/.exec(sealed) ?? [];
  if (!tenantId || !body || !seal) return null;
  const provider = await Store.acrossTenants(executor).first(ssoProviders, { tenantId });
  if (!provider || !timingSafeEqual(Buffer.from(seal), Buffer.from(derive(provider, 'seal', body))))
    return null;
  return { provider, flow: JSON.parse(Buffer.from(body, 'base64url').toString()) as Flow };
}
