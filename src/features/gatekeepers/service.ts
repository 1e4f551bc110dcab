import {
  createOwned,
  issueUrl,
  pointStarter,
  WITHOUT_URL,
  type Context,
  type Services,
} from '../../access';
import type { CreateGatekeeperInput, UpdateGatekeeperInput } from '../../generated/resolvers';
import { placedInWorkspace, updateResource } from '../../resources';
import { gatekeepers, GATEKEEPERS, type GatekeeperRow } from './table';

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
  return pointStarter(tx, GATEKEEPERS, gatekeeper, { ...input, timing: {} });
}

export async function updateGatekeeper(
  tx: Context,
  id: string,
  input: UpdateGatekeeperInput,
): Promise<GatekeeperRow> {
  const updated = await updateResource(tx, gatekeepers, await tx.get(gatekeepers, id), input);
  return pointStarter(tx, GATEKEEPERS, updated, input);
}

export async function issueGatekeeperUrl(tx: Context, id: string): Promise<string> {
  return gatekeeperUrl(tx.services, await issueUrl(tx, GATEKEEPERS, await tx.get(gatekeepers, id)));
}
