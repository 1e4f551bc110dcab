const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const tseslint = require('typescript-eslint');

// What each folder of src/ may import. See docs/architecture.md.
const LAYERS = {
  cli: ['server', 'features', 'context', 'db', 'matrix', 'policy'],
  server: ['guard', 'features', 'context', 'db', 'matrix', 'policy'],
  guard: ['context', 'db', 'policy'],
  features: ['context', 'db', 'policy'],
  context: ['db', 'policy'],
  db: ['policy'],
  matrix: ['policy'],
  policy: [],
};
const LIBRARY_HOMES = {
  guard: '^graphql-(shield|middleware)',
  server: '^(@apollo/|@as-integrations/|@fastify/|fastify|graphql-jit)',
  db: '^(typeorm|mysql2|better-sqlite3)',
};

function importRules(layer) {
  const forbidden = Object.keys(LAYERS).filter(
    (other) => other !== layer && !LAYERS[layer].includes(other),
  );
  const patterns = Object.entries(LIBRARY_HOMES)
    .filter(([home]) => home !== layer)
    .map(([home, regex]) => ({ regex, message: `Only src/${home} imports this library.` }));
  patterns.push({
    regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
    message: `src/${layer} may import only: ${LAYERS[layer].join(', ') || 'itself'}.`,
  });
  if (layer === 'policy') patterns.push({ regex: '^[^.]', message: 'The policy core is pure.' });
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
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
    files: ['test/**/*.ts', 'bench/**/*.ts'],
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
  Object.keys(LAYERS).map(importRules),
);
