const { compilerOptions } = require('./tsconfig.base.json');
const swcOptions = require('./scripts/swc-options.json');

const shared = {
  testEnvironment: 'node',
  // The globals of Jest's sandbox are slow to look up, which numerical loops feel.
  sandboxInjectedGlobals: ['Math'],
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.nx'],
  moduleNameMapper: Object.fromEntries(
    Object.entries(compilerOptions.paths).map(([name, [path]]) => [`^${name}$`, `<rootDir>/${path}`]),
  ),
  transform: { '\\.[mc]?[jt]sx?$': ['@swc/jest', swcOptions] },
  transformIgnorePatterns: ['/node_modules/'],
};

module.exports = {
  testTimeout: 120_000,
  projects: [
    // Needs nothing but Node.
    {
      ...shared,
      displayName: 'standalone',
      testMatch: ['**/*.test.ts?(x)'],
      testPathIgnorePatterns: ['/node_modules/', '\\.system\\.test\\.ts$'],
    },
    // Needs system packages or the real instrument files, and fails without them.
    { ...shared, displayName: 'system', testMatch: ['**/*.system.test.ts'] },
  ],
};
