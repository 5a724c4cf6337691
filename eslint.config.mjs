import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/*.test.tsx', '**/testing/**', 'tests/**'];

export default tseslint.config(
  { ignores: ['dist', '.nx', 'coverage', 'test-output'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts', '**/*.tsx', '**/*.mts'], extends: [tseslint.configs.recommended] },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    plugins: { '@nx': nx },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@nx/enforce-module-boundaries': [
        'error',
        {
          // Benchmarks run the same trials as a library's tests, which the library does not export.
          allow: ['../libs/**/testing/*'],
          // The command line loads servers only for the commands that need them.
          checkDynamicDependenciesExceptions: ['@coilbench/.*'],
          depConstraints: [
            {
              sourceTag: 'pure',
              onlyDependOnLibsWithTags: ['pure'],
              bannedExternalImports: ['@nestjs/*', 'nats', 'kysely', 'postgres'],
            },
            { sourceTag: 'browser', onlyDependOnLibsWithTags: ['pure'] },
            { sourceTag: 'node', onlyDependOnLibsWithTags: ['pure', 'node'] },
            { sourceTag: 'service', onlyDependOnLibsWithTags: ['pure', 'node'] },
            { sourceTag: 'launcher', onlyDependOnLibsWithTags: ['pure', 'node', 'service'] },
          ],
        },
      ],
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['apps/web/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
);
