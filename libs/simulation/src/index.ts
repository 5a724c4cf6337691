export * from './attachment';
export * from './board';
export * from './card';
export * from './coil';
export * from './device';
export * from './measurement';
export * from './random-devices';
