import type { Role } from '@coilbench/events';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

export interface Caller {
  name: string;
  role: Role;
  /** Absent for the local caller. */
  userId?: string;
  /** Present when the caller has logged in with a password, and is not using an API token. */
  sessionId?: string;
}

/** Whoever sits at the PC, where no login is required. */
export const LOCAL_CALLER: Caller = { name: 'local', role: 'admin' };

declare module 'fastify' {
  interface FastifyRequest {
    caller?: Caller;
  }
}

/** Undefined only on routes that are open to anyone. */
export const Calling = createParamDecorator(
  (_: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<FastifyRequest>().caller,
);
