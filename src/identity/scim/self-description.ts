import type { Services } from '../../access';
import { GROUP_SCHEMA, USER_SCHEMA } from './grammar';
import { scimUrlOf } from './representation';

// What RFC 7643, sections 5 to 7, has a service say of itself.

const CORE = 'urn:ietf:params:scim:schemas:core:2.0';

const described = (services: Services, resourceType: string, path: string) => ({
  schemas: [`${CORE}:${resourceType}`],
  meta: { resourceType, location: scimUrlOf(services, path) },
});

export const serviceProviderConfig = (services: Services) => ({
  ...described(services, 'ServiceProviderConfig', '/ServiceProviderConfig'),
  patch: { supported: true },
  bulk: { supported: false, maxOperations: 0, maxPayloadSize: 0 },
  filter: { supported: true, maxResults: services.settings.MAX_PAGE_SIZE },
  changePassword: { supported: false },
  sort: { supported: false },
  etag: { supported: false },
  authenticationSchemes: [
    {
      type: 'oauthbearertoken',
      name: 'Bearer token',
      description: 'The token that "permatrix scim token" prints.',
      primary: true,
    },
  ],
});

interface Attribute {
  name: string;
  subAttributes?: Attribute[];
}

const attribute = (name: string, description: string, traits: object = {}): Attribute => ({
  ...{ name, description, type: 'string', multiValued: false, required: false, caseExact: false },
  ...{ mutability: 'readWrite', returned: 'default', uniqueness: 'none', ...traits },
});

export const USER_ATTRIBUTES = [
  attribute('userName', "The directory's name for the user. By default their address.", {
    required: true,
    uniqueness: 'server',
  }),
  attribute('displayName', 'The name that others see.'),
  attribute('name', 'What the name is made from where there is no displayName.', {
    type: 'complex',
    subAttributes: [
      attribute('formatted', 'The whole name.'),
      attribute('givenName', 'The given name.'),
      attribute('familyName', 'The family name.'),
    ],
  }),
  attribute('emails', 'A user needs an address: the primary one, or else the one for work.', {
    type: 'complex',
    multiValued: true,
    required: true,
    subAttributes: [
      attribute('value', 'The address.', { required: true, uniqueness: 'server' }),
      attribute('type', 'What it is for. Any text is kept.', { canonicalValues: ['work'] }),
      attribute('primary', "Whether it is the account's address.", { type: 'boolean' }),
    ],
  }),
  attribute('active', 'False while the user is suspended, by whomever. By default true.', {
    type: 'boolean',
    required: true,
  }),
];

export const GROUP_ATTRIBUTES = [
  attribute('displayName', "The group's name.", { required: true, uniqueness: 'server' }),
  attribute('members', 'Its users. A group holds no groups.', {
    type: 'complex',
    multiValued: true,
    subAttributes: [
      attribute('value', "The user's id.", { mutability: 'immutable', caseExact: true }),
      attribute('$ref', "The user's URL.", {
        ...{ type: 'reference', referenceTypes: ['User'] },
        ...{ mutability: 'immutable', caseExact: true },
      }),
    ],
  }),
];

const COMMON = 'id externalId meta.created meta.lastModified meta.resourceType'.split(' ');

/** As a filter names them. */
export const namesOf = (attributes: Attribute[]) =>
  attributes
    .flatMap(({ name, subAttributes = [] }) => [
      name,
      ...subAttributes.map((part) => `${name}.${part.name}`),
    ])
    .concat(COMMON)
    .map((name) => name.toLowerCase());

const KINDS = [
  { name: 'User', schema: USER_SCHEMA, attributes: USER_ATTRIBUTES },
  { name: 'Group', schema: GROUP_SCHEMA, attributes: GROUP_ATTRIBUTES },
];

export const resourceTypes = (services: Services) =>
  KINDS.map(({ name, schema }) => ({
    ...described(services, 'ResourceType', `/ResourceTypes/${name}`),
    ...{ id: name, name, endpoint: `/${name}s`, schema },
  }));

export const schemas = (services: Services) =>
  KINDS.map(({ name, schema, attributes }) => ({
    ...described(services, 'Schema', `/Schemas/${schema}`),
    ...{ id: schema, name, description: `A ${name.toLowerCase()}.`, attributes },
  }));
