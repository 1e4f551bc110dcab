const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const tseslint = require('typescript-eslint');

// Imports run one way: each part of src/ may import only those before it. See docs/architecture.md.
const LAYERS = [
  'engine',
  'words',
  'platform',
  'access',
  'resources',
  'identity',
  'features',
  'findings',
  'server',
  'cli',
];
// The same holds inside these two. A feature that is not listed may import all that are.
const RANKED = {
  identity: ['credentials', 'scim', 'sso'],
  features: [
    ...[
      'cases',
      'pipelines',
      'executions',
      'results',
      'starters',
      'plans',
      'gatekeepers',
      'receivers',
      'deliveries',
    ],
    ...[
      'users',
      'workspaces',
      'tenants',
      'usage',
      'matrix-changes',
      'explain',
      'nodes',
      'audit',
      'requests',
    ],
    ...['groups', 'review', 'certifications', 'effects'],
  ],
};
const LIBRARY_HOMES = {
  engine: '^graphql-(shield|middleware)',
  server: '^(@apollo/|@as-integrations/|@fastify/|fastify)',
  'platform/db': '^(typeorm|mysql2|better-sqlite3)',
};
const DOOR = [
  { regex: '/access/', message: 'Rights change by the verbs that src/access exports.' },
  { regex: '/rights-key$', message: 'Only the door in src/access has this key.' },
];

/** `folder` is a layer, or a part of one. */
function importRules(folder, more = [], files = `src/${folder}/**`) {
  const [layer] = folder.split('/');
  const libraries = Object.entries(LIBRARY_HOMES)
    .filter(([home]) => !folder.startsWith(home))
    .map(([home, regex]) => ({
      regex,
      message: `Only src/${home} loads this library.`,
      // The engine's adapters and the features' routes name a library's types.
      allowTypeImports: layer === 'engine' || home === 'server',
    }));
  const above = [
    ...LAYERS.slice(LAYERS.indexOf(layer) + 1),
    ...(layer === 'engine' ? ['generated'] : []),
  ].map((other) => ({
    regex: `^(\\.\\./)+${other}(/|$)`,
    message: `src/${layer} lies below src/${other}.`,
    // The services carry the catalog, through which `access` reaches its listeners.
    allowTypeImports: files === 'src/access/services.ts',
  }));
  const patterns = [...libraries, ...above, ...(layer === 'access' ? [] : DOOR), ...more];
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** A folder may import only the siblings that are listed before it, and never their list. */
function siblingRules(layer, names) {
  const only = (allowed) => ({
    regex: `^\\.\\.(/index)?$|^\\.\\./(?!(${['\\.\\.', 'accounts', 'providers', ...allowed].join('|')})(/|$))`,
    message: `That could make a cycle. See the order of src/${layer} in eslint.config.js.`,
  });
  return [
    importRules(layer, [only(names)], `src/${layer}/*/**`),
    ...names.map((name, rank) => importRules(`${layer}/${name}`, [only(names.slice(0, rank))])),
  ];
}

module.exports = defineConfig(
  { ignores: ['dist', 'data', 'coverage', '**/generated'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: ['error', 'smart'] } },
  {
    files: ['src/**/*.ts', 'migrations/**/*.ts', 'ormconfig.ts', 'console/**/*.{ts,tsx,mts}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // TypeORM, Apollo and shield declare classes where they take plain values.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
    },
  },
  {
    files: ['test/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.recommended],
    languageOptions: { globals: globals.jest },
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[object.name=/^(it|test|describe)$/][property.name=/^(skip|only|todo)$/]',
          message: 'Every test runs.',
        },
      ],
    },
  },
  [...LAYERS, 'platform/db'].map((folder) => importRules(folder)),
  importRules('access', [], 'src/access/services.ts'),
  Object.entries(RANKED).map(([layer, names]) => siblingRules(layer, names)),
  importRules('engine/policy', [
    { regex: '^(?!\\./)', message: 'The policy is pure: it imports only itself.' },
  ]),
  {
    files: ['src/**/*.ts'],
    ignores: ['src/platform/db/**', 'src/engine/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[property.name=/^(execute|dataSource)$/]:matches([object.name=/^(executor|reader|database)$/], [object.property.name=/^(executor|reader|database)$/])',
          message:
            'Statements go through a Store, which knows the tenant and refuses to write rights.',
        },
      ],
    },
  },
);
