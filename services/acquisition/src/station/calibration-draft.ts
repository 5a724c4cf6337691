import type { Draft } from '@coilbench/events';
import { sameBands, STANDARDS, type Band, type Standard, type Sweep } from '@coilbench/rf';

/** The standards measured so far, all over the same bands. */
export class CalibrationDraft {
  private bands: Band[] = [];
  private readonly readings = new Map<Standard, { sweep: Sweep; measuredAt: string }>();

  /** Other bands begin a new draft. */
  record(standard: Standard, bands: Band[], sweep: Sweep): void {
    if (!sameBands(bands, this.bands)) this.discard();
    this.bands = bands;
    this.readings.set(standard, { sweep, measuredAt: new Date().toISOString() });
  }

  discard(): void {
    this.readings.clear();
  }

  get summary(): { bands: Band[]; standards: Standard[] } | null {
    const standards = STANDARDS.filter((standard) => this.readings.has(standard));
    return standards.length > 0 ? { bands: this.bands, standards } : null;
  }

  get content(): Draft | null {
    const readings = [...this.readings];
    if (readings.length === 0) return null;
    return {
      bands: this.bands,
      standards: Object.fromEntries(readings.map(([standard, { sweep }]) => [standard, sweep])),
      measuredAt: readings.map(([, { measuredAt }]) => measuredAt).sort()[0],
    };
  }
}
