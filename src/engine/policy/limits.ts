import { idOf, NO_GROUP, type Facts, type Limits } from './facts';
import type { Model, Row } from './model';

export type LimitKind = 'permissions' | 'groups';

/** A person's limits, ready to be asked. */
export class Bounds {
  readonly groups: ReadonlySet<string> | null;
  private readonly permissions: ReadonlySet<string> | null;

  constructor(
    private readonly model: Model,
    { permissions, except, groups }: Limits,
  ) {
    const named = permissions == null ? null : new Set(permissions);
    const isWithin = ({ permission, impliedBy }: Row) =>
      !except?.includes(permission) &&
      (!named || named.has(permission) || (impliedBy !== undefined && named.has(impliedBy)));
    this.permissions =
      (named ?? except) ? new Set(model.rows.filter(isWithin).map((row) => row.permission)) : null;
    const ids = groups?.map((id) => idOf(id) ?? NO_GROUP).filter((id) => id !== NO_GROUP);
    this.groups = ids ? new Set(ids) : null;
  }

  /** The limit that rules this out, if one does. */
  exceeded(permission: string, { groupId }: Facts): LimitKind | null {
    const { model, permissions, groups } = this;
    if (permission === model.definition.admission) return null;
    if (permissions?.has(permission) === false) return 'permissions';
    if (groups === null) return null;
    // A group that is yet to be made is none of these.
    const isOutside =
      groupId === null
        ? model.row(permission).resource === model.definition.group?.type
        : !groups.has(groupId);
    return isOutside ? 'groups' : null;
  }
}
