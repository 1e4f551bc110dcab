import type { Permission } from '../../generated/resolvers';
import {
  badInput,
  conflict,
  hashToken,
  listChange,
  newToken,
  replaceChildren,
  saveVersion,
  type ResourceRow,
} from '../../platform';
import type { NodeRow, Values } from '../../platform/db';
import type { Sayable } from '../../words';
import type { Context } from '../context';
import { openDoor } from '../door';
import {
  authorizeResults,
  authorizeStarting,
  isActorsOwn,
  mayTriggerAll,
  readsResultsLastingly,
  type StarterLinks,
} from '../laws/lending';
import { endOfRightToUrl } from '../laws/service-accounts';
import { hasTokenEnded, limitedTokenOf } from '../laws/token-limits';
import type { URL_COLUMNS } from '../tables/credentials';
import { isServiceAccount, users } from '../tables/people';
import { receivers, type ReceiverRow } from '../tables/receivers';
import { LASTING } from '../terms';
import { mayUse } from '../uses';

interface Pointing<Row> {
  pipelineIds?: string[] | null;
  receiverIds?: string[] | null;
  /** The columns that say when it fires, and with which inputs. A new starter has them already, and gives `{}`. */
  timing?: Partial<Row>;
}

/** Sets what a starter runs, when, and whom it tells. What is left out stays. */
export async function pointStarter<Row extends NodeRow>(
  tx: Context,
  links: StarterLinks<Row>,
  starter: Row,
  { timing, ...lists }: Pointing<Row>,
): Promise<Row> {
  const pipelines = await listChange(
    tx,
    links.pipelines,
    starter,
    lists.pipelineIds,
    'pipelineIds',
  );
  const receiverIds = lists.receiverIds === null ? [] : lists.receiverIds;
  const told = await listChange(tx, links.receivers, starter, receiverIds, 'receiverIds');
  const isOwn = isActorsOwn(tx, starter.ownerId);
  if (!isOwn && (pipelines || timing))
    await authorizeStarting(tx, links, starter, pipelines?.wanted);
  for (const id of pipelines?.wanted ?? []) {
    if (
      (await tx.get(links.pipelines.child, id, 'pipelineIds')).workspaceId !== starter.workspaceId
    )
      throw badInput('pipelineIds', 'OTHER_WORKSPACE');
  }
  if (told && !isOwn) await authorizeResults(tx, starter);
  for (const id of told?.wanted ?? []) {
    if (!told?.present.includes(id))
      await assertLinkable(tx, await tx.get(receivers, id, 'receiverIds'), starter);
  }

  const retimed = Object.keys(timing ?? {}).filter(
    (name) => timing?.[name as keyof Row] !== starter[name as keyof Row],
  );
  const changedFields = [
    ...retimed.map((name) => name.replace(/Json$/, '')),
    ...(pipelines ? ['pipelines'] : []),
    ...(told ? ['receivers'] : []),
  ];
  const isNew = timing !== undefined && retimed.length === 0;
  const door = openDoor(tx, {
    target: starter,
    event: isNew ? {} : { changedFields },
    mayShareTenant: true,
    byServiceToo: true,
  });
  if (pipelines) await replaceChildren(door, links.pipelines, starter.id, pipelines);
  if (told) await replaceChildren(door, links.receivers, starter.id, told);
  return timing && !isNew ? door.store.save(links.pipelines.parent, starter, timing) : starter;
}

/** A receiver hears what its owner may read, at an address that someone else may have chosen. */
async function assertLinkable(tx: Context, receiver: ReceiverRow, starter: NodeRow): Promise<void> {
  if (!isActorsOwn(tx, receiver.ownerId)) await authorizeResults(tx, starter);
  if (receiver.addresserId === null) return;
  for (const id of [receiver.addresserId, tx.userId])
    if (await readsResultsLastingly(tx, id, starter)) return;
  throw conflict('ADDRESS_NOT_BACKED');
}

/** Gives the secret of a starter's new URL. Whoever holds that decides when it fires. */
export async function issueUrl<Row extends CalledRow>(
  tx: Context,
  links: StarterLinks<Row>,
  starter: Row,
): Promise<string> {
  if (!isActorsOwn(tx, starter.ownerId)) await authorizeStarting(tx, links, starter);
  const secret = newToken();
  const door = openDoor(tx, {
    target: starter,
    event: { changedFields: ['url'] },
    byServiceToo: true,
  });
  const issuer = { urlIssuerId: tx.userId, urlTokenId: limitedTokenOf(tx) };
  await saveVersion<CalledRow>(door, links.pipelines.parent, starter, {
    ...{ urlHash: hashToken(secret), urlIssuedAt: tx.services.now() },
    ...issuer,
    ...(await urlStanding(tx, links, { ...starter, ...issuer })),
  });
  return secret;
}

export const WITHOUT_URL = {
  urlHash: null,
  urlIssuedAt: null,
  urlIssuerId: null,
  urlTokenId: null,
  urlAccountId: null,
  urlIssuerLeftAt: null,
};

type CalledRow = ResourceRow & Values<typeof URL_COLUMNS>;

export const isCalled = <Row extends NodeRow>(starter: Row): starter is Row & CalledRow =>
  'urlHash' in starter;

/** A URL becomes that of the service account that owns its starter, if its issuer's right has no end. */
export async function urlStanding(tx: Context, links: StarterLinks, starter: CalledRow) {
  const { urlIssuerId, urlTokenId } = starter;
  const owner = await tx.load(users, starter.ownerId ?? null);
  const isAccounts =
    owner !== null &&
    isServiceAccount(owner) &&
    urlIssuerId !== null &&
    urlTokenId === null &&
    (await endOfRightToUrl(tx, urlIssuerId, links, starter)) === LASTING;
  return { urlAccountId: isAccounts ? owner.id : null, urlIssuerLeftAt: null };
}

/** Any other URL is a credential of whoever issued it, and ends with their right and their limited token. */
export async function lapsedUrlReason(
  context: Context,
  links: StarterLinks,
  starter: CalledRow,
  { isUse = false } = {},
): Promise<Sayable | null> {
  const { urlIssuerId, urlTokenId } = starter;
  if (urlIssuerId === null) return null;
  if (starter.urlAccountId !== null && starter.urlAccountId === starter.ownerId) return null;
  const issuer = await context.principalOf(urlIssuerId);
  const may = (permission: Permission, object: object) =>
    issuer !== null &&
    (isUse ? mayUse(context, permission, object, issuer) : issuer.may(permission, object));
  const edit = issuer?.model.permissionOf(links.pipelines.parent.node?.type ?? '', 'edit');
  if (!issuer || !edit || !may(edit, starter)) return 'URL_ISSUER_GONE';
  if (urlTokenId !== null && (await hasTokenEnded(context, urlTokenId))) return 'URL_TOKEN_ENDED';
  if (issuer.id === starter.ownerId || (await mayTriggerAll(context, { may }, links, starter)))
    return null;
  return 'URL_ISSUER_MAY_NOT_TRIGGER';
}
