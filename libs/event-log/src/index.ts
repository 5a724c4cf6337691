export * from './broker';
export * from './consumer';
export * from './event-log';
export * from './ids';
export * from './new-event';
export * from './outage';
export * from './stream';
