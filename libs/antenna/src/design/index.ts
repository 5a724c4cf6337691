export { CHIP_PRESETS, type ChipPreset } from './chips';
export { driverImpedance, lumpedCoilImpedance } from './circuit';
export { designMatch, matchCoil } from './design-match';
export { targetResistance } from './goal';
export { stockNetwork } from './stock-network';
