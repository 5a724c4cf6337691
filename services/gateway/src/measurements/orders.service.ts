import type { Design, MeasurementRequest, Project } from '@coilbench/api';
import { deriveId, EventLog } from '@coilbench/event-log';
import { PlanSaved, type MeasurementOrder } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import { Database, findRenamedSamples, found, getCalibration, getDesign } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { LOCAL_CALLER } from '../access/caller';
import { Designs } from '../library/designs.service';
import { Projects } from '../library/projects.service';
import { sampleIdOf } from '../library/samples.service';
import { runUnder } from './run';
import { SharedReads } from './shared-reads';

export interface OrderOrigin {
  /** The measurement's id. Derive it from the Idempotency-Key where there is one. */
  id: string;
  actor: string;
  /** Used when the request names neither sample nor serial. */
  defaultSample: string;
}

/** What the measurements of one batch have in common. */
interface Destination {
  project: Project;
  design: Design;
  simulated: boolean;
  renamedSamples: Map<string, string>;
}

/** Turns the names in a request into everything that the raw sweep's event must carry. */
@Injectable()
export class Orders {
  private readonly destinations = new SharedReads<Destination>();

  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly projects: Projects,
    private readonly designs: Designs,
  ) {}

  async prepare(
    request: MeasurementRequest,
    { id, actor, defaultSample }: OrderOrigin,
  ): Promise<MeasurementOrder> {
    const { calibrationId = null, planId = null, serial = null, lot = null, station = null } = request;
    const { project, design, simulated, renamedSamples } = await this.destinations.get(
      JSON.stringify([request.project, request.design, planId, calibrationId, actor]),
      () => this.destinationOf(request, actor),
    );
    const sample = request.sample ?? serial ?? defaultSample;
    const sampleId = sampleIdOf(project.id, sample, renamedSamples);
    return {
      measurement: {
        ...{ id, projectId: project.id, designId: design.id, sampleId, sample, serial, lot, station },
        operator: request.operator ?? (actor === LOCAL_CALLER.name ? null : actor),
        measuredAt: new Date(request.measuredAt ?? Date.now()).toISOString(),
        recordedBy: actor,
        simulated: request.simulated || simulated,
      },
      run: runUnder(project, design, {
        id: deriveId(id, 'first run'),
        calibrationId,
        planId,
        overrides: request.settings,
      }),
    };
  }

  private async destinationOf(request: MeasurementRequest, actor: string): Promise<Destination> {
    const { calibrationId } = request;
    const calibration = calibrationId ? await getCalibration(this.database, calibrationId) : undefined;
    const project = await this.projects.named(request.project, actor);
    const [design, renamedSamples] = await Promise.all([
      this.designFor(project, request, actor),
      findRenamedSamples(this.database, project.id),
    ]);
    return {
      project,
      design,
      renamedSamples,
      simulated: project.simulated || calibration?.simulated === true,
    };
  }

  private async designFor(
    project: Project,
    { design: name, planId }: MeasurementRequest,
    actor: string,
  ): Promise<Design> {
    if (planId === undefined) return this.designs.named(project.id, name, actor);
    const plan = found(await this.log.latest(PlanSaved, planId), 'test plan').data;
    const design = await getDesign(this.database, plan.designId);
    if (design.projectId === project.id && (name ?? design.name) === design.name) return design;
    throw new Problem(
      'foreign-plan',
      'That test plan belongs to another project or design. Use one of this design.',
    );
  }
}
