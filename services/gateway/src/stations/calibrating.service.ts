import { traceOf, type Calibration, type InputOf, type MessageOf, type routes } from '@coilbench/api';
import { EventLog } from '@coilbench/event-log';
import type { TaskOutcome } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import { Database } from '@coilbench/read-model';
import {
  applyErrorTerms,
  IDEAL_KIT,
  selectPoints,
  STANDARDS,
  verifyStandard,
  type Standard,
  type Sweep,
} from '@coilbench/rf';
import { Injectable } from '@nestjs/common';
import { Calibrations } from '../calibrations/calibrations.service';
import { bandsOf, storedCalibration } from './choose-calibration';
import { errorTermsOf } from './error-terms';
import { StationTasks } from './station-tasks.service';
import { Stations } from './stations.service';
import { timeName } from './time-name';

@Injectable()
export class Calibrating {
  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly stations: Stations,
    private readonly tasks: StationTasks,
    private readonly calibrations: Calibrations,
  ) {}

  async measureStandard({
    params,
    body,
  }: InputOf<typeof routes.measureStandard>): Promise<
    AsyncIterable<MessageOf<typeof routes.measureStandard>>
  > {
    const instrument = await this.stations.instrument(params);
    const bands = body.bands ?? instrument.draft?.bands ?? instrument.defaultBands;
    return this.tasks.start(
      instrument,
      { kind: 'calibrating', standard: body.standard, bands },
      async (outcome) => {
        const { sweep, warnings } = readingIn(outcome);
        const { draft } = await this.stations.instrument(params);
        return {
          trace: traceOf(sweep),
          missing: STANDARDS.filter((standard) => !draft?.standards.includes(standard)),
          warnings: warnings.map(({ message }) => message),
        };
      },
    );
  }

  /** A draft that is refused stays, so that one standard can be repeated. */
  async save({ params, body, actor }: InputOf<typeof routes.saveCalibration>): Promise<Calibration> {
    const { station, name, key, simulated } = await this.stations.instrument(params);
    const draft = await this.stations.ask(station, 'draft', { instrument: name });
    const { short, open, load } = draft?.standards ?? {};
    if (!draft || !short || !open || !load) {
      const missing = STANDARDS.filter((standard) => !draft?.standards[standard]).join(' and the ');
      throw new Problem(
        'missing-standards',
        `Measure the ${missing} before saving the calibration.`,
        'conflict',
      );
    }
    const { bands, measuredAt } = draft;
    const description = {
      name: body.name ?? `${name}, ${timeName(measuredAt)}`,
      instrument: key,
      fixture: body.fixture ?? null,
      kit: { ...IDEAL_KIT, ...body.kit },
      ...{ bands, measuredAt, simulated },
    };
    const calibration = await this.calibrations.save(
      description,
      onSharedPoints({ short, open, load }),
      actor,
    );
    await this.stations.ask(station, 'discard-draft', { instrument: name });
    return calibration;
  }

  async verify({
    params,
    body,
  }: InputOf<typeof routes.verifyCalibration>): Promise<
    AsyncIterable<MessageOf<typeof routes.verifyCalibration>>
  > {
    const { standard } = body;
    const instrument = await this.stations.instrument(params);
    const calibration = await storedCalibration(this.database, instrument, body);
    const terms = await errorTermsOf(this.log, calibration.id);
    return this.tasks.start(
      instrument,
      { kind: 'verifying', standard, bands: bandsOf(calibration) },
      (outcome) => {
        const { sweep } = readingIn(outcome);
        const verification = verifyStandard(terms, calibration.kit, standard, sweep);
        const trace = traceOf(applyErrorTerms(terms, sweep));
        return { verification: { ...verification, calibrationId: calibration.id, trace } };
      },
    );
  }
}

function readingIn({ reading }: TaskOutcome): NonNullable<TaskOutcome['reading']> {
  if (!reading) throw new Error('The station sent no sweep.');
  return reading;
}

/** An instrument may have failed at different points in each standard. */
function onSharedPoints(standards: Record<Standard, Sweep>): Record<Standard, Sweep> {
  const grids = STANDARDS.map((standard) => new Set(standards[standard].frequency));
  const shared = (sweep: Sweep): Sweep =>
    selectPoints(
      sweep,
      [...sweep.frequency.keys()].filter((i) => grids.every((grid) => grid.has(sweep.frequency[i]))),
    );
  return { short: shared(standards.short), open: shared(standards.open), load: shared(standards.load) };
}
