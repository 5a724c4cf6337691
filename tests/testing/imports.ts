import { routes, type ApiClient, type RequestOf } from '@coilbench/api';
import { writeTouchstone } from '@coilbench/formats';
import { linearGrid } from '@coilbench/rf';
import { attachedDevice, simulateSweep, type Preset, type SweepOptions } from '@coilbench/simulation';

interface Options extends Partial<RequestOf<typeof routes.importFile>['query']> {
  sweep?: SweepOptions & { start?: number; stop?: number; points?: number };
}

/** Sends a simulated sweep of a preset, over the band that suits it, through the pipeline. */
export function importPreset(
  { client }: { client: ApiClient },
  preset: Preset,
  { sweep, ...query }: Options = {},
) {
  const band = preset.includes('coil') ? { start: 1e6, stop: 100e6 } : { start: 10e6, stop: 20e6 };
  const { start, stop, points = 201, ...options } = { ...band, ...sweep };
  return client.call(routes.importFile, {
    query: { project: 'Web', fileName: `${preset}.s1p`, simulated: true, ...query },
    body: writeTouchstone(
      simulateSweep(attachedDevice({ preset }), linearGrid(start, stop, points), options),
    ),
  });
}
