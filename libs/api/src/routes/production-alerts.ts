import { datedDriftSchema, idSchema, notesSchema, timeSchema } from '@coilbench/events';
import { z } from 'zod';
import { API_PREFIX, byId, defineRoute } from '../route';
import { listingQuerySchema, pageOf } from './listing';

export const alertSchema = z.object({
  id: idSchema,
  projectId: idSchema,
  project: z.string(),
  designId: idSchema,
  design: z.string(),
  simulated: z.boolean(),
  metric: z.string(),
  message: z.string(),
  drift: datedDriftSchema,
  raisedAt: timeSchema,
  acknowledged: z
    .object({ at: timeSchema, by: z.string(), note: z.string() })
    .nullable()
    .describe('Null while open'),
});
export type Alert = z.infer<typeof alertSchema>;

const alertQuerySchema = listingQuerySchema.pick({ limit: true, cursor: true }).extend({
  projectId: idSchema.optional(),
  state: z.enum(['open', 'acknowledged', 'all']).default('open'),
});
export type AlertQuery = z.output<typeof alertQuerySchema>;

export const alertRoutes = {
  listAlerts: defineRoute({
    method: 'GET',
    path: `${API_PREFIX}/alerts`,
    summary: 'List drift alerts, newest first',
    role: 'viewer',
    query: alertQuerySchema,
    response: pageOf(alertSchema),
  }),
  acknowledgeAlert: defineRoute({
    method: 'POST',
    path: `${API_PREFIX}/alerts/:id/acknowledgement`,
    summary: 'Close an alert. The first acknowledgement stands',
    role: 'engineer',
    params: byId,
    body: z.strictObject({ note: notesSchema.default('') }),
    response: alertSchema,
  }),
};
