const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const tseslint = require('typescript-eslint');

// What each folder of src/ may import. See docs/architecture.md.
const LAYERS = {
  cli: [
    'server',
    'matrix',
    'features',
    'resources',
    'input',
    'context',
    'db',
    'engine',
    'generated',
  ],
  server: ['matrix', 'features', 'resources', 'input', 'context', 'db', 'engine', 'generated'],
  matrix: ['features', 'resources', 'context', 'db', 'engine', 'generated'],
  features: ['resources', 'input', 'context', 'db', 'engine', 'generated'],
  resources: ['input', 'context', 'db', 'engine', 'generated'],
  input: ['context'],
  context: ['db', 'engine', 'generated'],
  db: ['engine', 'generated'],
  engine: [],
};
// The services carry the catalog, so that the lower layers can ask about all features.
const TYPES_ONLY = { context: ['resources'] };
const LIBRARY_HOMES = {
  engine: '^graphql-(shield|middleware)',
  server: '^(@apollo/|@as-integrations/|@fastify/|fastify)',
  db: '^(typeorm|mysql2|better-sqlite3)',
};

function importRules(layer, files = `src/${layer}/**`, more = []) {
  const libraries = Object.entries(LIBRARY_HOMES)
    .filter(([home]) => home !== layer)
    .map(([home, regex]) => ({
      regex,
      message: `Only src/${home} loads this library.`,
      allowTypeImports: layer === 'engine',
    }));
  const folders = [...Object.keys(LAYERS), 'generated', 'package-files']
    .filter((other) => other !== layer && !LAYERS[layer].includes(other))
    .filter((other) => other !== 'package-files' || layer === 'engine')
    .map((other) => ({
      // The engine has a folder `matrix` of its own.
      regex: `^(\\.\\./){${layer === 'engine' && other === 'matrix' ? 2 : 1},}${other}(/|$)`,
      message: `src/${layer} may import only: ${LAYERS[layer].join(', ') || 'itself'}.`,
      allowTypeImports: TYPES_ONLY[layer]?.includes(other) ?? false,
    }));
  const patterns = [...libraries, ...folders, ...more];
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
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
  Object.keys(LAYERS).map((layer) => importRules(layer)),
  importRules('engine', 'src/engine/policy/**', [
    { regex: '^(?!\\./)', message: 'The policy is pure: it imports only itself.' },
  ]),
);
