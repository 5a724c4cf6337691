// eslint-disable-next-line @nx/enforce-module-boundaries -- the workspace has one version, in its root package
export { version as VERSION } from '../../../package.json';
