import './network.css';

export { DrawingView } from './drawing-view';
export { gradeOf } from './match-grade';
export { PartsList } from './parts-list';
export { Schematic } from './schematic';
export { TuningAdvice } from './tuning-advice';
