import type { Services } from '../../access';
import { USER_SCHEMA } from './grammar';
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

export const resourceTypes = (services: Services) => [
  {
    ...described(services, 'ResourceType', '/ResourceTypes/User'),
    ...{ id: 'User', name: 'User', endpoint: '/Users', schema: USER_SCHEMA },
  },
];

const attribute = (name: string, description: string, traits: object = {}) => ({
  ...{ name, description, type: 'string', multiValued: false, required: false, caseExact: false },
  ...{ mutability: 'readWrite', returned: 'default', uniqueness: 'none', ...traits },
});

const USER_ATTRIBUTES = [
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
  attribute('emails', 'One address is kept: the primary one, or else the one for work.', {
    type: 'complex',
    multiValued: true,
    subAttributes: [
      attribute('value', 'The address.', { uniqueness: 'server' }),
      attribute('type', 'Always "work".', { canonicalValues: ['work'] }),
      attribute('primary', 'Always true.', { type: 'boolean' }),
    ],
  }),
  attribute('active', 'False while the user is suspended, by whomever.', { type: 'boolean' }),
];

export const schemas = (services: Services) => [
  {
    ...described(services, 'Schema', `/Schemas/${USER_SCHEMA}`),
    ...{ id: USER_SCHEMA, name: 'User', description: 'A user.', attributes: USER_ATTRIBUTES },
  },
];
