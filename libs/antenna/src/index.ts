export * from './design';
export * from './extraction';
export * from './schema/layer-settings';
export * from './schema/result';
export * from './schema/settings';
export * from './schema/with-warnings';
export * from './schema/version';
