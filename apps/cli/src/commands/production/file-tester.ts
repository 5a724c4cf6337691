import type { Measurement, PlanVersion } from '@coilbench/api';
import { toName } from '@coilbench/events';
import { parse } from 'node:path';
import { connectTo } from '../../connection/client';
import { FileSender, type ImportFlags } from '../../connection/file-sender';
import { planInForce, readPlanFile } from './plan-file';

export interface TestFlags extends ImportFlags {
  plan?: string;
  json?: boolean;
}

/** The plan's file is read first, so that a bad one leaves nothing behind. */
export async function planFrom(flags: TestFlags): Promise<PlanVersion> {
  const client = connectTo(flags);
  return planInForce(
    client,
    flags,
    flags.plan === undefined ? undefined : await readPlanFile(flags.plan, client, flags),
  );
}

/** Sends files to be judged by one plan. */
export class FileTester {
  private constructor(
    readonly sender: FileSender,
    readonly plan: PlanVersion,
    private readonly flags: TestFlags,
  ) {}

  static async prepare(flags: TestFlags): Promise<FileTester> {
    const plan = await planFrom(flags);
    return new FileTester(await FileSender.prepare(flags), plan, flags);
  }

  /** Unless the flags say otherwise, the sample is the file's name, and the serial that name without its ending. */
  store(path: string, idempotencyKey?: string): Promise<Measurement> {
    const { base, name } = parse(path);
    const unnamed = (this.flags.serial ?? this.flags.sample) === undefined;
    const own = unnamed && { sample: toName(base) ?? undefined, serial: toName(name) ?? undefined };
    return this.sender.store(path, { planId: this.plan.id, ...own }, idempotencyKey);
  }
}
