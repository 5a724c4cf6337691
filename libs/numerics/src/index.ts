export * from './arrays';
export * from './least-squares';
export * from './linear';
export * from './order-statistics';
export * from './random';
export * from './robust-fit';
export * from './search';
export * from './uncertainty';
