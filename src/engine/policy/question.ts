import { asObject, idIn, type Facts } from './facts';
import type { Column, Names, Row } from './model';
import type { Principal } from './principal';
import { reasonFor } from './reason';
import { nounOf } from './words';

export interface Explanation<N extends Names = Names> {
  allowed: boolean;
  /** The columns that the person holds toward the object. */
  held: Column<N>[];
  /** Those of them whose cells allow. */
  grantedBy: Column<N>[];
  /** Those of them whose conditions fail, each with a term that does. Left out if there are none. */
  failed?: { column: Column<N>; term: string }[];
  reason: string;
}

export function explain<N extends Names>(
  principal: Principal<N>,
  permission: string,
  facts: Facts,
): Explanation<N> {
  const { allowed, held, grantedBy } = principal.decide(permission, facts);
  const failed = principal.admitted ? principal.failures(permission, facts) : [];
  const reason = reasonFor(principal, permission, facts);
  return { allowed, held, grantedBy, ...(failed.length > 0 && { failed }), reason };
}

/** The facts for a question that application code asks. */
export function factsAsked(
  principal: Principal,
  row: Row,
  object?: object | null,
  group?: object | null,
): Facts {
  const { model } = principal;
  const subject = { object: asObject(object), group: row.namesGroup ? asObject(group) : null };
  const facts = principal.factsToward(row.permission, subject);
  if (row.toward === null) {
    // Given the tenant itself, or something in it, it must be the person's own tenant.
    const { tenant } = model.definition;
    if (object == null || tenant === undefined) return facts;
    return {
      ...facts,
      tenantId: idIn(subject.object, tenant in subject.object ? tenant : 'id') ?? '',
    };
  }
  if (object == null) return { ...facts, lacks: 'id' };
  return row.namesGroup && !group
    ? { ...facts, lacks: nounOf(model.definition.group?.type ?? '') }
    : facts;
}
