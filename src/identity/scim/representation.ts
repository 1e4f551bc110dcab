import type { Services } from '../../access';
import { formatInstant } from '../../platform';
import type { Json } from './attributes';
import { parsePath, USER_SCHEMA } from './grammar';
import { userNameOf, type Member } from './members';

export const SCIM_PATH = '/scim/v2';

export const scimUrlOf = ({ publicUrl }: Services, path = '') => `${publicUrl}${SCIM_PATH}${path}`;

export function userResource(services: Services, member: Member) {
  const { user, entry } = member;
  const name = {
    formatted: entry?.formattedName ?? undefined,
    givenName: entry?.givenName ?? undefined,
    familyName: entry?.familyName ?? undefined,
  };
  return {
    schemas: [USER_SCHEMA],
    id: user.id,
    externalId: entry?.externalId ?? undefined,
    userName: userNameOf(member),
    displayName: user.name,
    name: Object.values(name).some(Boolean) ? name : undefined,
    emails: [{ value: user.email, type: 'work', primary: true }],
    active: user.status !== 'SUSPENDED',
    meta: {
      resourceType: 'User',
      created: formatInstant(user.createdAt),
      lastModified: formatInstant(user.updatedAt),
      location: scimUrlOf(services, `/Users/${user.id}`),
    },
  };
}

/** Applies `attributes` and `excludedAttributes`, to whole attributes. */
export function narrowed(resource: Json, query: Map<string, string>): Json {
  const pathsIn = (name: string) =>
    (query.get(name) ?? '').split(',').flatMap((text) => parsePath(text) ?? []);
  const wanted = pathsIn('attributes').map(({ attribute }) => attribute);
  const unwanted = pathsIn('excludedattributes').flatMap(({ attribute, part }) =>
    part === null ? attribute : [],
  );
  const isKept = (name: string) =>
    ['schemas', 'id'].includes(name) ||
    ((wanted.length === 0 || wanted.includes(name)) && !unwanted.includes(name));
  return Object.fromEntries(Object.entries(resource).filter(([key]) => isKept(key.toLowerCase())));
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
