export { billOfMaterials, materialSchema, type Material } from './bill-of-materials';
export { cardCapacitanceChange } from './card-retuning';
export { CHIP_PRESETS, type ChipPreset } from './chips';
export { driverImpedance, lumpedCoilImpedance } from './circuit';
export { designMatch, matchCoil } from './design-match';
export { estimateGeometry } from './geometry/estimate';
export * from './geometry/schema';
export { goalOf, targetResistance } from './goal';
export { predictedSweep } from './predicted-sweep';
export { spiceNetlist } from './spice-netlist';
export { stockNetwork } from './stock-network';
export {
  toleranceYield,
  toleranceYieldSchema,
  yieldOptionsSchema,
  type ToleranceYield,
  type YieldOptions,
} from './tolerance-yield';
export { adviseTuning } from './tuning/advise-tuning';
export { asBuiltSweep, tunedSweep } from './tuning/curves';
