import { routes } from '@coilbench/api';
import { touchstoneOf } from './sweep-files';

const TUNING_BAND = { start: 10e6, stop: 20e6 };

/** Sends a simulated sweep of a preset through the pipeline, and gives its measurement. */
export function importPreset(system, preset, { sweep = {}, ...query } = {}) {
  const band = preset.includes('coil') ? {} : TUNING_BAND;
  return system.client.call(routes.importFile, {
    query: { project: 'Web', fileName: `${preset}.s1p`, simulated: true, ...query },
    body: touchstoneOf(preset, { ...band, ...sweep }),
  });
}
