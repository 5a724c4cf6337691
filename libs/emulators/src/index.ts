export * from './emulator';
export type { ModelName } from './models';
