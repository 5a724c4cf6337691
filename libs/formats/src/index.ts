export type { CalibrationFile } from './calibration/calibration-file';
export * from './calibration/read-calibration';
export * from './calibration/write-calibration';
export * from './csv/write-csv';
export * from './read-options';
export * from './read-sweep';
export { checkFileSize, decodeText, MAX_FILE_BYTES } from './text/decode';
export * from './touchstone/write-touchstone';
