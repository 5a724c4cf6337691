import { EventLog, newEvent } from '@coilbench/event-log';
import { ScheduleRan, ScheduleSaved, type ScheduleRecord } from '@coilbench/events';
import { codeOf, messageOf, Problem } from '@coilbench/problem';
import { Database, findCurrentPlan, getDesign, getProject } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Measuring } from '../stations/measuring.service';

const ACTOR = 'schedule';
const BUSY_PAUSE_MS = 500;
const LONGEST_BUSY_SECONDS = 120;

/** One turn of a schedule. */
@Injectable()
export class RepeatMeasurements {
  private readonly underWay = new Set<string>();

  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly measuring: Measuring,
  ) {}

  /** A job that runs again after a crash has the same id, and so makes no second measurement. */
  async run(scheduleId: string, jobId: string, signal: AbortSignal): Promise<void> {
    const schedule = await this.running(scheduleId);
    // Where a sweep outlasts the interval, turns are left out rather than piled up.
    if (!schedule || this.underWay.has(scheduleId)) return;
    this.underWay.add(scheduleId);
    const outcome = await this.measureWhenFree(schedule, jobId, signal).then(
      (measurementId) => (measurementId ? { measurementId, error: null } : undefined),
      (error: unknown) => ({ measurementId: null, error: messageOf(error) }),
    );
    this.underWay.delete(scheduleId);
    if (!outcome) return;
    if (outcome.error !== null) signal.throwIfAborted();
    const run = { id: scheduleId, projectId: schedule.projectId, ...outcome };
    await this.log.append(newEvent(ScheduleRan, run, ACTOR));
  }

  private async running(scheduleId: string): Promise<ScheduleRecord | undefined> {
    const schedule = (await this.log.latest(ScheduleSaved, scheduleId))?.data;
    return schedule?.state === 'running' ? schedule : undefined;
  }

  /** Gives the measurement's id, or nothing if the schedule was stopped meanwhile: its sample may be off by then. */
  private async measureWhenFree(
    schedule: ScheduleRecord,
    jobId: string,
    signal: AbortSignal,
  ): Promise<string | undefined> {
    const deadline = performance.now() + 1000 * Math.min(schedule.every, LONGEST_BUSY_SECONDS);
    do {
      try {
        return await this.measure(schedule, jobId, signal);
      } catch (error) {
        if (codeOf(error) !== 'instrument-busy' || performance.now() > deadline) throw error;
      }
      await sleep(BUSY_PAUSE_MS, undefined, { signal });
    } while (await this.running(schedule.id));
    return undefined;
  }

  private async measure(schedule: ScheduleRecord, jobId: string, signal: AbortSignal): Promise<string> {
    const { station, instrument, sample, lot, fixture, ownCalibration } = schedule;
    const [project, design, plan] = await Promise.all([
      getProject(this.database, schedule.projectId),
      getDesign(this.database, schedule.designId),
      findCurrentPlan(this.database, schedule.designId),
    ]);
    if (project.archived || design.archived) {
      throw new Problem('archived', 'The project or design is archived. Restore it, or remove the schedule.');
    }
    const messages = await this.measuring.measure({
      params: { station, instrument },
      body: {
        ...{ project: project.name, design: design.name, sample, planId: plan?.id, settings: {} },
        ...{ lot: lot ?? undefined, fixture: fixture ?? undefined, ownCalibration },
      },
      actor: ACTOR,
      idempotencyKey: jobId,
      signal,
    });
    for await (const message of messages) {
      if (message.type === 'done') return message.measurement.id;
      signal.throwIfAborted();
    }
    throw new Error('The station ended the sweep without a measurement.');
  }
}
