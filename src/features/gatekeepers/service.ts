import { audit, hashToken, newToken, type Context, type Services } from '../../context';
import type { CreateGatekeeperInput, UpdateGatekeeperInput } from '../../generated/resolvers';
import { createOwned, placedInWorkspace, updateResource } from '../../resources/changes';
import { nextVersion, saveVersion } from '../../resources/versions';
import { authorizeChange, authorizeCreation, mayTriggerAll } from '../starters/authority';
import { replaceStarterLinks } from '../starters/links';
import { GATEKEEPERS, gatekeepers, type GatekeeperRow } from './table';

const WITHOUT_URL = { urlHash: null, urlIssuedAt: null, urlIssuerId: null };

export const gatekeeperUrl = (services: Services, secret: string) =>
  `${services.publicUrl}/gatekeepers/${secret}`;

export async function createGatekeeper(
  tx: Context,
  input: CreateGatekeeperInput,
): Promise<GatekeeperRow> {
  const gatekeeper = await createOwned(tx, gatekeepers, {
    ...(await placedInWorkspace(tx, 'G-', input)),
    ...WITHOUT_URL,
  });
  await authorizeCreation(tx, GATEKEEPERS, gatekeeper, input);
  await replaceStarterLinks(tx, GATEKEEPERS, gatekeeper, input);
  return gatekeeper;
}

export async function updateGatekeeper(
  tx: Context,
  id: string,
  input: UpdateGatekeeperInput,
): Promise<GatekeeperRow> {
  const gatekeeper = await tx.get(gatekeepers, id);
  await authorizeChange(tx, GATEKEEPERS, gatekeeper, input);
  const linked = await replaceStarterLinks(tx, GATEKEEPERS, gatekeeper, input);
  return updateResource(tx, gatekeepers, gatekeeper, input, { linked });
}

export async function issueGatekeeperUrl(tx: Context, id: string): Promise<string> {
  const present = await tx.get(gatekeepers, id);
  // Whoever holds the URL decides when it fires.
  await authorizeChange(tx, GATEKEEPERS, present, { isRetimed: true });
  const secret = newToken();
  const url = {
    urlHash: hashToken(secret),
    urlIssuedAt: tx.services.now(),
    urlIssuerId: tx.userId,
  };
  const gatekeeper = await saveVersion(tx, gatekeepers, present, url);
  await audit(tx, gatekeeper, { changedFields: ['url'] });
  return gatekeeperUrl(tx.services, secret);
}

/** A URL is a credential of whoever issued it, and ends with their right. */
export async function lapsedUrlReason(
  context: Context,
  gatekeeper: GatekeeperRow,
): Promise<string | null> {
  if (gatekeeper.urlIssuerId === null) return null;
  const issuer = await context.principalOf(gatekeeper.urlIssuerId);
  if (!issuer?.may('GATEKEEPER_EDIT', gatekeeper))
    return 'Whoever issued its URL is not active, or may no longer edit it. Issue a new URL.';
  if (
    issuer.id === gatekeeper.ownerId ||
    (await mayTriggerAll(context, issuer, GATEKEEPERS, gatekeeper))
  )
    return null;
  return 'Whoever issued its URL may not trigger all of its pipelines. Issue a new URL.';
}

/** Else they would work again if the user were restored. */
export function endUrlsIssuedBy(tx: Context, urlIssuerId: string): Promise<number> {
  return tx.store.update(gatekeepers, { urlIssuerId }, { ...WITHOUT_URL, ...nextVersion(tx) });
}
