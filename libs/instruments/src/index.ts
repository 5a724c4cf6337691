export { checkBands, checkRange, describeSpan } from './band-plan';
export type { Connection, Driver, Identity, InstrumentAddress } from './driver';
export { driverNamed, DRIVERS } from './drivers';
export * from './instrument';
export type { ByteTrace } from './line/line';
export { listPorts, type Port } from './ports/list-ports';
export * from './ports/recognise';
export { parseAttachment, simulator } from './drivers/simulator';
