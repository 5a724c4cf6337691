export * from './part-label';
export * from './schematic';
export * from './shapes';
export * from './smith-chart';
