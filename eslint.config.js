import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.*', '{packages,apps}/**/testing/**'];

/** Core's folders, from the bottom up. Each may import only those of earlier rows, and its own row. */
const CORE_TIERS = [
  ['errors'],
  ['arrays'],
  ['contour', 'fit', 'formula', 'signal', 'sources', 'stats'],
  ['plugins', 'remote'],
  ['store'],
  ['node'],
];

const NO_APPS = {
  regex: '(^|/)apps/|^@graticule/(showcase|docs|bench)',
  message: 'No package imports an app.',
};
const NO_INTERNALS = {
  regex: '(^|/)(core|hooks|components)/(src|dist)',
  message: "Use the package's public exports.",
};
const NO_NODE = { regex: '^node:', message: 'What needs Node belongs in core/src/node.' };
const ONLY_SCOPED = { regex: '^graticule', message: 'Packages import each other as @graticule/….' };
const NO_REACT = { regex: '^(react|@tanstack|@visx|@graticule)', message: 'Core stands alone.' };
const NO_COMPONENTS = { regex: '^@graticule/components', message: 'Hooks lie below components.' };

function forbid(files, patterns) {
  return { files, ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const inPackages = [NO_APPS, NO_INTERNALS, ONLY_SCOPED];

const coreDirection = CORE_TIERS.map((folders, tier) => {
  const above = [
    'index$',
    'internal$',
    ...CORE_TIERS.slice(tier + 1).flatMap((row) => row.map((name) => `${name}/`)),
  ];
  const upward = {
    regex: `^(\\.\\./)+(${above.join('|')})`,
    message: 'Imports in core run downward only.',
  };
  const files = folders.map((folder) => `packages/core/src/${folder}/**`);
  return forbid(files, [
    ...inPackages,
    NO_REACT,
    upward,
    ...(folders.includes('node') ? [] : [NO_NODE]),
  ]);
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', 'storybook-static']),
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  reactHooks.configs.flat.recommended,
  {
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-meaningless-void-operator': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: [...TESTS, 'eslint.config.js'], extends: [typescript.configs.disableTypeChecked] },
  forbid(['apps/**', 'docs/**'], [NO_INTERNALS, { ...NO_INTERNALS, regex: 'core/internal' }]),
  forbid(['packages/components/src/**'], [...inPackages, NO_NODE]),
  forbid(['packages/hooks/src/**'], [...inPackages, NO_NODE, NO_COMPONENTS]),
  coreDirection,
);
