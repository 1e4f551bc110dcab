import { conflict, endOfCallersRight, endOfRight, type Context, type Need } from '../context';
import { LASTING, type NodeRow } from '../db';

interface HandOver {
  object: NodeRow;
  heirId: string;
  /** Until when the heir would keep it. */
  keptUntil?: number;
  /** What lets the caller hand it on. By default, the right to edit it. */
  by?: Need;
}

/**
 * An owner's rights do not end. So someone whose right to hand an object on does end may give it
 * only to a person who would not keep it past that, or who could edit it anyway.
 */
export async function assertNotOutlasting(
  tx: Context,
  { object, heirId, keptUntil = LASTING, by }: HandOver,
): Promise<void> {
  const { catalog } = tx.services;
  const edit = catalog.model.permissionOf(catalog.typeOfId(object.id) ?? '', 'edit');
  const editing: Need[] = edit ? [[edit, { object, group: null }]] : [];
  if (object.ownerId === tx.caller?.principal.id && !by) return;
  if ((await endOfCallersRight(tx, by ? [by] : editing)) >= keptUntil) return;
  if (edit && (await endOfRight(tx, heirId, editing)) >= keptUntil) return;
  throw conflict(
    'Your right to hand this on ends, and ownership would outlast it. Choose someone who may edit it anyway, or leave it to a lasting admin.',
  );
}
