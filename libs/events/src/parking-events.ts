import { z } from 'zod';
import { defineEvent } from './event';
import { idSchema } from './fields';

/** A message that one consumer cannot handle is set aside, so that it blocks nothing. A retry may release it. */
export const ParkingChanged = defineEvent({
  type: 'parking-changed',
  version: 1,
  schema: z.object({
    id: idSchema,
    consumer: z.string(),
    messageSequence: z.int(),
    error: z.string(),
    parked: z.boolean(),
  }),
  key: ({ id }) => id,
});
