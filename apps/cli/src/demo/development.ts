import { routes } from '@coilbench/api';
import { PRESET_PARTS } from '@coilbench/simulation';
import { COIL_GRID, TUNING_GRID, type DemoBench } from './bench';

/** From a bare coil to a board that still needs tuning. */
export async function fillDevelopment(bench: DemoBench): Promise<void> {
  const { client, project } = bench;
  const wide = await bench.calibrate('coil fixture', bench.daysAgo(21), COIL_GRID, 1);
  for (const [sample, name] of ['Coil A', 'Coil B', 'Coil C'].entries()) {
    await bench.measure({ preset: 'coil', sample, spread: 0.01 }, wide, bench.daysAgo(20 - sample), {
      sample: name,
    });
  }

  const { c1, c2, ...settings } = PRESET_PARTS['untuned-board'];
  const { name: design } = await client.call(routes.createDesign, {
    params: { id: project.id },
    body: { name: 'Prototype board', settings },
  });
  const narrow = await bench.calibrate('board fixture', bench.daysAgo(7), TUNING_GRID, 2);
  for (const [preset, sample, days] of [
    ['board', 'Board 1, tuned', 6],
    ['untuned-board', 'Board 2, to tune', 1],
  ] as const) {
    const parts = { c1: PRESET_PARTS[preset].c1, c2: PRESET_PARTS[preset].c2 };
    await bench.measure({ preset }, narrow, bench.daysAgo(days), { design, sample, settings: parts });
  }
}
