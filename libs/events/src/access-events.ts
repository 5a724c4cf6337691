import { z } from 'zod';
import { defineEvent } from './event';
import { idSchema, nameSchema, timeSchema } from './fields';

/** In rising order of rights. */
export const ROLES = ['viewer', 'operator', 'engineer', 'admin'] as const;
export type Role = (typeof ROLES)[number];
export const roleSchema = z.enum(ROLES);

export const UserSaved = defineEvent({
  type: 'user-saved',
  version: 1,
  schema: z.object({
    id: idSchema,
    name: nameSchema,
    role: roleSchema,
    disabled: z.boolean(),
    passwordHash: z.string(),
    passwordVersion: z.int().describe('Rises with each new password, which ends the sessions of the old one'),
    createdAt: timeSchema,
  }),
  key: ({ id }) => id,
});

/** An API token, or the session of a login. Only a hash of its secret is kept. */
export const TokenSaved = defineEvent({
  type: 'token-saved',
  version: 1,
  schema: z.object({
    id: idSchema,
    userId: idSchema,
    name: nameSchema,
    role: roleSchema.describe("It never gives more than its user's role"),
    secretHash: z.string(),
    passwordVersion: z.int().nullable().describe('Set for a session'),
    revoked: z.boolean(),
    expiresAt: timeSchema.nullable(),
    createdAt: timeSchema,
  }),
  key: ({ id }) => id,
});
