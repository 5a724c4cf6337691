import { testPlanSchema } from '@coilbench/production';
import { z } from 'zod';
import { defineEvent } from './event';
import { idSchema } from './fields';

/** One version of a design's test plan. It never changes; `id` is the `planId` of the runs that it judges. */
export const PlanSaved = defineEvent({
  type: 'plan-saved',
  version: 1,
  schema: z.object({
    id: idSchema,
    projectId: idSchema,
    designId: idSchema,
    version: z.int().positive(),
    plan: testPlanSchema,
  }),
  key: ({ id }) => id,
});
