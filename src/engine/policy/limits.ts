import { idOf, NO_GROUP, type Facts, type Limits } from './facts';
import type { Model } from './model';

export type LimitKind = keyof Limits;

/** A person's limits, ready to be asked. */
export class Bounds {
  readonly groups: ReadonlySet<string> | null;
  private readonly permissions: ReadonlySet<string> | null;

  constructor(
    private readonly model: Model,
    { permissions, groups }: Limits,
  ) {
    this.permissions = permissions == null ? null : new Set(permissions);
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
