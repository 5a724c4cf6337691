export {
  type EmbeddedOptions,
  type EmbeddedServers,
  folderInUse,
  startEmbeddedServers,
} from './embedded-servers';
export { defaultDataDir } from './folder/locations';
export { findRunningSystem, type RunningSystem } from './folder/running-system';
export { findNatsProgram, isTrustedNatsVersion, obtainNatsProgram, OLDEST_NATS_VERSION } from './nats/binary';
export { obtainPostgres } from './postgres/choice';
export { freePort, tryListening } from './processes/ports';
export { searchPath } from './processes/search-path';
export { StationLogins } from './nats/station-logins';
