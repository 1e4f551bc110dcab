import type { DataSource, EntityManager, ObjectLiteral, SelectQueryBuilder } from 'typeorm';

type Source = DataSource | EntityManager;

/** A `load` for `guard`. Each type is the name of an entity that has the property `id`. */
export function typeormLoader(source: Source) {
  return (type: string, ids: readonly string[]): Promise<ObjectLiteral[]> =>
    selectByIds(source, type, ids).getMany();
}

export function selectByIds(
  source: Source,
  entity: string,
  ids: readonly string[],
): SelectQueryBuilder<ObjectLiteral> {
  return source.createQueryBuilder(entity, 'found').where('found.id IN (:...ids)', { ids });
}
