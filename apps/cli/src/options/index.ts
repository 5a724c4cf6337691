export * from './calibration-options';
export * from './quantity';
export * from './read-options';
export * from './settings-options';
export * from './user-files';
