import './network.css';

export { DrawingView } from './drawing-view';
export { PartsList } from './parts-list';
export { Schematic } from './schematic';
export { TuningAdvice } from './tuning-advice';
