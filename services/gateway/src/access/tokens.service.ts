import { roleAllows } from '@coilbench/api';
import { EventLog, newEvent } from '@coilbench/event-log';
import { TokenSaved, type DataOf, type Logged } from '@coilbench/events';
import { found } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { createHash, randomBytes, randomUUID, timingSafeEqual } from 'node:crypto';
import type { Caller } from './caller';
import { Users } from './users.service';

export type TokenState = DataOf<typeof TokenSaved>;
type Grant = Pick<TokenState, 'userId' | 'name' | 'role' | 'passwordVersion' | 'expiresAt'>;

const TOKEN_FORM = /^cb_([0-9a-f-]{36})_([\w-]{43})$/;

/** A secret of 256 random bits needs no slow hash. */
const hashOf = (secret: string): Buffer => createHash('sha256').update(secret).digest();

@Injectable()
export class Tokens {
  constructor(
    private readonly log: EventLog,
    private readonly users: Users,
  ) {}

  async issue(grant: Grant, actor: string): Promise<{ token: string; saved: Logged<TokenState> }> {
    const id = randomUUID();
    const secret = randomBytes(32).toString('base64url');
    const state = {
      ...grant,
      id,
      secretHash: hashOf(secret).toString('hex'),
      revoked: false,
      createdAt: new Date().toISOString(),
    };
    const event = newEvent(TokenSaved, state, actor);
    return { token: `cb_${id}_${secret}`, saved: { ...event, sequence: await this.log.append(event) } };
  }

  /** Another user's token does not exist, as far as anyone but an admin can tell. */
  revoke(id: string, caller: Caller): Promise<Logged<TokenState>> {
    return this.log.update(TokenSaved, id, caller.name, (current) => {
      const visible = caller.role === 'admin' || current?.userId === caller.userId;
      return { ...found(visible ? current : undefined, 'token'), revoked: true };
    });
  }

  async callerWith(presented: string): Promise<Caller | undefined> {
    const [, id, secret] = TOKEN_FORM.exec(presented) ?? [];
    const token = id ? (await this.log.latest(TokenSaved, id))?.data : undefined;
    if (!token || !timingSafeEqual(hashOf(secret), Buffer.from(token.secretHash, 'hex'))) return undefined;
    if (token.revoked || (token.expiresAt !== null && Date.parse(token.expiresAt) <= Date.now()))
      return undefined;
    const user = await this.users.find(token.userId);
    if (!user || user.disabled) return undefined;
    const caller = { name: user.name, userId: user.id, role: user.role };
    if (token.passwordVersion === null)
      return roleAllows(user.role, token.role) ? { ...caller, role: token.role } : caller;
    return token.passwordVersion === user.passwordVersion ? { ...caller, sessionId: id } : undefined;
  }
}
