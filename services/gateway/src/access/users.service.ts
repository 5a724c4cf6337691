import type { InputOf, routes } from '@coilbench/api';
import { deriveId, EventLog } from '@coilbench/event-log';
import { UserSaved, type DataOf, type Logged } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import { found } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { LOCAL_CALLER } from './caller';
import { LoginAttempts } from './login-attempts';
import { hashPassword, passwordMatches } from './password';

export type UserState = DataOf<typeof UserSaved>;

/** Names differ by more than their case. */
export function userIdOf(name: string): string {
  return deriveId('user', name.toLowerCase());
}

/** Reads users from the log itself, so that a change of rights holds at once and during a replay. */
@Injectable()
export class Users {
  constructor(
    private readonly log: EventLog,
    private readonly attempts: LoginAttempts,
  ) {}

  async find(id: string): Promise<UserState | undefined> {
    return (await this.log.latest(UserSaved, id))?.data;
  }

  async withPassword(name: string, password: string, address: string): Promise<UserState> {
    const id = userIdOf(name);
    const user = await this.find(id);
    return this.attempts.limit(id, address, async () => {
      if ((await passwordMatches(password, user?.passwordHash)) && user && !user.disabled) return user;
      throw new Problem(
        'wrong-login',
        'The name or password is wrong. Try again, or ask an admin.',
        'unauthenticated',
      );
    });
  }

  async create(
    { name, role, password }: InputOf<typeof routes.createUser>['body'],
    actor: string,
  ): Promise<Logged<UserState>> {
    const id = userIdOf(name);
    const passwordHash = await hashPassword(password);
    return this.log.update(UserSaved, id, actor, (current) => {
      if (current || id === userIdOf(LOCAL_CALLER.name)) {
        throw new Problem('name-taken', `The name "${name}" is taken. Choose another.`, 'conflict');
      }
      return {
        id,
        name,
        role,
        disabled: false,
        passwordHash,
        passwordVersion: 1,
        createdAt: new Date().toISOString(),
      };
    });
  }

  async update(
    id: string,
    { password, ...rights }: InputOf<typeof routes.updateUser>['body'],
    actor: string,
  ): Promise<Logged<UserState>> {
    const passwordHash = password === undefined ? undefined : await hashPassword(password);
    return this.log.update(UserSaved, id, actor, (current) => {
      const user = found(current, 'user');
      return {
        ...user,
        ...rights,
        ...(passwordHash && { passwordHash, passwordVersion: user.passwordVersion + 1 }),
      };
    });
  }
}
