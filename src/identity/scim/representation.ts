import type { Services } from '../../access';
import { formatInstant } from '../../platform';
import { parsePath } from './grammar';
import { isObject, type Json } from './values';

export const SCIM_PATH = '/scim/v2';

/** A request's parameters, by name in lower case. */
export type Query = Map<string, string>;

export const scimUrlOf = ({ publicUrl }: Services, path = '') => `${publicUrl}${SCIM_PATH}${path}`;

export const metaOf = (
  services: Services,
  resourceType: 'User' | 'Group',
  row: { id: string; createdAt: number; updatedAt: number },
) => ({
  resourceType,
  created: formatInstant(row.createdAt),
  lastModified: formatInstant(row.updatedAt),
  location: scimUrlOf(services, `/${resourceType}s/${row.id}`),
});

/** Whether `attributes` and `excludedAttributes` leave an attribute, or one part of it. */
export function selectionOf(query: Query) {
  const pathsIn = (name: string) =>
    (query.get(name) ?? '').split(',').flatMap((text) => parsePath(text) ?? []);
  const [wanted, unwanted] = [pathsIn('attributes'), pathsIn('excludedattributes')];
  return (name: string, part: string | null = null) => {
    const own = (paths: typeof wanted) =>
      paths.filter(({ schema, attribute }) => schema === null && attribute === name);
    const isWanted = own(wanted).some((path) => part === null || (path.part ?? part) === part);
    const isUnwanted = own(unwanted).some((path) => (path.part ?? part) === part);
    return ['schemas', 'id'].includes(name) || ((wanted.length === 0 || isWanted) && !isUnwanted);
  };
}

export function narrowed(resource: Json, query: Query): Json {
  const isKept = selectionOf(query);
  function partsOf(value: unknown, name: string): unknown {
    if (Array.isArray(value)) return value.flatMap((each) => partsOf(each, name) ?? []);
    if (!isObject(value)) return value;
    const parts = Object.entries(value).filter(
      ([key, part]) => part !== undefined && isKept(name, key.toLowerCase()),
    );
    return parts.length > 0 ? Object.fromEntries(parts) : undefined;
  }
  return Object.fromEntries(
    Object.entries(resource)
      .filter(([key]) => isKept(key.toLowerCase()))
      .map(([key, value]) => [key, partsOf(value, key.toLowerCase())]),
  );
}

export const listResponse = (
  resources: object[],
  { totalResults = resources.length, startIndex = 1 } = {},
) => ({
  schemas: ['urn:ietf:params:scim:api:messages:2.0:ListResponse'],
  totalResults,
  startIndex,
  itemsPerPage: resources.length,
  Resources: resources,
});
