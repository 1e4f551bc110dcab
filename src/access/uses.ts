import { LRUCache } from 'lru-cache';
import { scopeOf, type ColumnSet, type Facts, type Uses } from '../engine';
import type { Permission } from '../generated/resolvers';
import { hashToken, startOfDay } from '../platform';
import type { NewRow } from '../platform/db';
import type { Context } from './context';
import type { OurNames } from './person';
import { columnsNeeded, type Principal } from './policy';
import type { UseRow } from './tables/history';
import { lastingNameOf } from './tenant-matrix';

export type Use = NewRow<UseRow>;

/** The uses that this process has seen. `features/usage` stores them. */
export class UseLog {
  /** By tenant: those that are not stored yet. */
  readonly waiting = new Map<string, Map<string, Use>>();
  private readonly tallies = new LRUCache<string, Tally>({ max: 10_000 });

  add(tenantId: string, use: Use): void {
    const own = this.waiting.get(tenantId) ?? new Map<string, Use>();
    const name = nameOfUse(use);
    if (use.lastDay >= (own.get(name)?.lastDay ?? 0)) own.set(name, use);
    this.waiting.set(tenantId, own);
  }

  tallyOf(principal: Principal, tokenId: string, day: number): Tally {
    const known = this.tallies.get(tokenId || principal.id);
    if (known?.day === day && known.principal.matrix === principal.matrix) return known;
    const tally = new Tally(this, principal, tokenId, day);
    this.tallies.set(tokenId || principal.id, tally);
    return tally;
  }
}

export const nameOfUse = ({ userId, tokenId, pattern }: Use) => `${userId} ${tokenId} ${pattern}`;

/** What one person or token has used on one day under one matrix. A repeat costs two look-ups. */
class Tally {
  private readonly seen = new Map<Permission, Set<number>>();

  constructor(
    private readonly log: UseLog,
    readonly principal: Principal,
    private readonly tokenId: string,
    readonly day: number,
  ) {}

  has(asked: Permission, held: ColumnSet, orElse?: Permission): boolean {
    return this.seen.get(asked)?.has(orElse ? ~held : held) === true;
  }

  add(asked: Permission, held: ColumnSet, orElse?: Permission): void {
    if (this.has(asked, held, orElse)) return;
    this.seen.set(asked, (this.seen.get(asked) ?? new Set<number>()).add(orElse ? ~held : held));
    const { principal, tokenId, day: lastDay } = this;
    const { model, matrix, cells, tenantId, id: userId } = principal;
    const needed = columnsNeeded(principal, held, cells[asked] | (orElse ? cells[orElse] : 0));
    for (const column of model.columnsIn(held & cells[asked])) {
      const bit = model.bitOf(column);
      const way = {
        permission: matrix[asked] & bit ? asked : (model.row(asked).impliedBy ?? asked),
        ...{ columnName: lastingNameOf(matrix, column), asked, orElse: orElse ?? null },
        held: model
          .columnsIn(held)
          .map((each) => lastingNameOf(matrix, each))
          .join(' '),
        isNeeded: needed & bit ? (1 as const) : (0 as const),
      };
      const pattern = hashToken(JSON.stringify(way));
      this.log.add(tenantId, { ...way, pattern, userId, tokenId, lastDay });
    }
  }
}

/** Where a context notes what one person uses. In a transaction, a use counts once that has committed. */
export class UsesOfPerson implements Uses<OurNames> {
  private readonly tally: Tally;
  private readonly afterCommit: (() => void)[] | null;

  constructor(
    context: Context,
    readonly principal: Principal,
  ) {
    const { services, caller, executor } = context;
    const byToken = caller?.kind === 'API_TOKEN' && caller.principal.id === principal.id;
    const tokenId = byToken ? caller.credentialId : '';
    this.tally = services.useLog.tallyOf(principal, tokenId, startOfDay(services.now()));
    this.afterCommit = executor.inTransaction ? context.transaction.afterCommit : null;
    this.add('TENANT_ACCESS', principal.columnsToward(principal.tenant));
  }

  add(permission: Permission, held: ColumnSet, orElse?: Permission): void {
    const { tally, afterCommit } = this;
    if (tally.has(permission, held, orElse)) return;
    if (afterCommit) afterCommit.push(() => tally.add(permission, held, orElse));
    else tally.add(permission, held, orElse);
  }
}

/** As `Principal.allows`, where a yes is acted on, and so is a use of the permission. */
export const allowsUse = (
  context: Context,
  permission: Permission,
  facts: Facts,
  principal = context.principal,
): boolean => principal.use(permission, facts, context.usesOf(principal));

/** The same, from the object itself. */
export const mayUse = (
  context: Context,
  permission: Permission,
  object: object,
  principal = context.principal,
): boolean =>
  allowsUse(
    context,
    permission,
    principal.factsToward(permission, { object, group: null }),
    principal,
  );

/**
 * For a permission that filters in the database, where no object is at hand: it counts as used on
 * other people's objects wherever it allows those. If it does nowhere, on the caller's own.
 */
export function noteUseOfScope(
  context: Context,
  permission: Permission,
  onlyWorkspaceId?: string,
): void {
  const { principal } = context;
  const { resource } = principal.model.row(permission);
  const { group, isUser } = principal.model.propertiesOf(resource);
  const { groups } = scopeOf(principal, resource, [permission], onlyWorkspaceId);
  const places = group === undefined ? [null] : [...groups.keys(), onlyWorkspaceId ?? ''];
  for (const owned of [false, true]) {
    const allowed = places.filter((place) =>
      allowsUse(context, permission, principal.sampleFacts(owned, place, isUser)),
    );
    if (allowed.length > 0) return;
  }
}
