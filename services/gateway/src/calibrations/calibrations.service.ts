import type { Calibration, InputOf, ResponseOf, routes } from '@coilbench/api';
import { deriveId, EventLog, newEvent } from '@coilbench/event-log';
import {
  CalibrationRefused,
  StandardsMeasured,
  toName,
  type CalibrationRecord,
  type DataOf,
} from '@coilbench/events';
import { readCalibrationFile, writeCalibrationCsv } from '@coilbench/formats';
import { simulator } from '@coilbench/instruments';
import { Problem } from '@coilbench/problem';
import { Database, found, getCalibration, isProjected } from '@coilbench/read-model';
import { IDEAL_KIT, STANDARDS, type Standard, type Sweep } from '@coilbench/rf';
import { Injectable } from '@nestjs/common';
import type { Attachment } from '../http/attachment';
import { Changes } from '../system/changes';

export type CalibrationDescription = Omit<CalibrationRecord, 'id' | 'points'>;

const IDENTITY_KEYS = [...Object.keys(IDEAL_KIT), 'start', 'stop', 'points', 'runs'];

@Injectable()
export class Calibrations {
  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly changes: Changes,
  ) {}

  /** Stores the standards and waits for them to be solved. The same readings under the same name are stored once. */
  async save(
    description: CalibrationDescription,
    standards: Record<Standard, Sweep>,
    actor: string,
  ): Promise<Calibration> {
    const { short, open, load } = standards;
    const { name, instrument, fixture, simulated, kit, bands } = description;
    // Listed keys give one order, whoever made the objects.
    const identity = JSON.stringify([name, instrument, fixture, simulated, kit, bands], IDENTITY_KEYS);
    const readings = STANDARDS.flatMap((standard) => [
      standards[standard].frequency,
      standards[standard].re,
      standards[standard].im,
    ]);
    const id = deriveId('calibration', identity, ...readings);
    const calibration = { ...description, id, points: short.frequency.length };
    await this.log.appendOnce(newEvent(StandardsMeasured, { calibration, short, open, load }, actor, id));
    await this.changes.until(
      id,
      async () => (await isProjected(this.database, 'calibrations', id, 0)) || undefined,
    );
    const refusal = (await this.log.latest(CalibrationRefused, id))?.data.error;
    if (refusal) throw new Problem(refusal.code, refusal.message);
    return getCalibration(this.database, id);
  }

  async importFile({
    query,
    body,
    actor,
  }: InputOf<typeof routes.importCalibration>): Promise<ResponseOf<typeof routes.importCalibration>> {
    const file = readCalibrationFile(body, query.fileName);
    const description = {
      name: query.name ?? toName(file.name) ?? query.fileName,
      instrument: query.instrument ?? toName(file.instrument),
      fixture: query.fixture ?? toName(file.fixture),
      bands: [...(file.bands ?? [])],
      kit: file.standards.kit ?? IDEAL_KIT,
      measuredAt: new Date(file.measuredAt ?? Date.now()).toISOString(),
      simulated: query.simulated || file.instrument?.endsWith(`/${simulator.name}`) === true,
    };
    const calibration = await this.save(description, file.standards, actor);
    return { ...calibration, warnings: file.warnings.map(({ message }) => message) };
  }

  async standards(id: string): Promise<DataOf<typeof StandardsMeasured>> {
    return found(await this.log.latest(StandardsMeasured, id), 'calibration').data;
  }

  async exportFile(id: string): Promise<Attachment> {
    const { name, instrument, fixture, measuredAt, bands, kit } = await getCalibration(this.database, id);
    const { short, open, load } = await this.standards(id);
    const body = writeCalibrationCsv({
      standards: { short, open, load, kit },
      name,
      instrument: instrument ?? undefined,
      fixture: fixture ?? undefined,
      measuredAt,
      bands: bands.length > 0 ? bands : undefined,
    });
    return { fileName: `${name}.csv`, body };
  }
}
