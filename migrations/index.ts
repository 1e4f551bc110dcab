import { CreateTables1797850000000 } from './1797850000000-create-tables';

/** In order. A released migration is never edited: a change is a new one. */
export const MIGRATIONS = [CreateTables1797850000000];
