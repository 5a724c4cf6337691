import { routes, type InstrumentPath, type ResponseOf } from '@coilbench/api';
import { idSchema, nameSchema, type InstrumentState, type StationState } from '@coilbench/events';
import type { UseQueryResult } from '@tanstack/react-query';
import { z } from 'zod';
import { client, isOutage, useApi } from '../api';
import { useRemembered } from '../ui';

const POLL_MS = 2000;

const chosenSchema = z.object({ station: z.string(), instrument: z.string() }).nullable().catch(null);

/** Empty, it means the newest calibration. A lead's delay is measured from one calibration's plane, so it goes with it. */
const correctionSchema = z
  .object({
    calibrationId: idSchema,
    fixture: nameSchema,
    ownCalibration: z.boolean(),
    portExtension: z.number(),
  })
  .partial();
const correctionsSchema = z.record(z.string(), correctionSchema).catch({});
export type Correction = z.infer<typeof correctionSchema>;

export type Plan = ResponseOf<typeof routes.chooseCalibration>;

/** The instrument in use, and how its sweeps are corrected. */
export interface Bench {
  instrument: InstrumentState;
  params: InstrumentPath;
  /** As the routes take it. */
  choice: Omit<Correction, 'portExtension'>;
  portExtension?: number;
  correct: (correction: Correction) => void;
  /** What a measurement would use. It is missing while there is no calibration. */
  plan?: Plan;
  planError: Error | null;
}

export interface Instruments {
  stations: UseQueryResult<StationState[]>;
  /** Tells whether it is calibrated. */
  choose: (instrument: InstrumentState) => Promise<boolean>;
  bench?: Bench;
  /** The instrument of the last visit, if it is not there now. */
  missing?: InstrumentPath;
  /** Whether it is known yet which instrument and calibration are in use. */
  ready: boolean;
}

export const pathOf = ({ station, name }: InstrumentState): InstrumentPath => ({ station, instrument: name });

/** The instrument that this browser last used, or else the only real one. A simulator is never chosen unasked. */
export function useBench(): Instruments {
  const stations = useApi(routes.listStations, {}, { poll: POLL_MS });
  const [chosen, setChosen] = useRemembered('instrument', chosenSchema);
  const [corrections, setCorrections] = useRemembered('corrections', correctionsSchema);
  const candidates = (stations.data ?? [])
    .flatMap(({ instruments }) => instruments)
    .filter(({ station, name, simulated }) =>
      chosen ? chosen.station === station && chosen.instrument === name : !simulated,
    );
  const instrument = candidates.length === 1 ? candidates[0] : undefined;
  const { portExtension, ...choice } = (instrument && corrections[instrument.key]) ?? {};
  const plan = useApi(routes.chooseCalibration, instrument && { params: pathOf(instrument), query: choice });
  // A query that has only ever failed forgets its error while it is read again.
  const planError = plan.error ?? plan.failureReason;
  return {
    stations,
    async choose(wanted) {
      const { portExtension, ...query } = corrections[wanted.key] ?? {};
      const found = await client
        .call(routes.chooseCalibration, { params: pathOf(wanted), query })
        .catch(() => null);
      setChosen(pathOf(wanted));
      return found !== null;
    },
    bench: instrument && {
      ...{ instrument, choice, portExtension, planError },
      params: pathOf(instrument),
      correct: (correction) => setCorrections({ ...corrections, [instrument.key]: correction }),
      plan: plan.error && !isOutage(plan.error) ? undefined : plan.data,
    },
    missing: stations.data && !instrument && chosen ? chosen : undefined,
    ready: !!stations.data && (!instrument || plan.isFetched),
  };
}
