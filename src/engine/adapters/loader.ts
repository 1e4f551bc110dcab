/** What this file needs of TypeORM, written out so that the library's types do not need it installed. */
interface Source<Query> {
  createQueryBuilder(entity: string, alias: string): { where(text: string, values: object): Query };
}

/** A `load` for `guard`. Each type is the name of an entity that has the property `id`. */
export function typeormLoader<Row>(source: Source<{ getMany(): Promise<Row[]> }>) {
  return (type: string, ids: readonly string[]): Promise<Row[]> =>
    selectByIds(source, type, ids).getMany();
}

export function selectByIds<Query>(
  source: Source<Query>,
  entity: string,
  ids: readonly string[],
): Query {
  return source.createQueryBuilder(entity, 'found').where('found.id IN (:...ids)', { ids });
}
