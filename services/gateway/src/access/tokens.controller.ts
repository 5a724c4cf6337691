import { roleAllows, routes, type InputOf, type ResponseOf, type Token } from '@coilbench/api';
import type { Logged } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import { Database, found, listTokens } from '@coilbench/read-model';
import { Controller } from '@nestjs/common';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { Changes } from '../system/changes';
import { Calling, type Caller } from './caller';
import { Tokens, type TokenState } from './tokens.service';
import { userIdOf, Users } from './users.service';

@Controller()
export class TokensController {
  constructor(
    private readonly database: Database,
    private readonly tokens: Tokens,
    private readonly users: Users,
    private readonly changes: Changes,
  ) {}

  @Serves(routes.listTokens)
  list(@Calling() caller: Caller): Promise<Token[]> {
    return listTokens(this.database, caller.role === 'admin' ? undefined : caller.userId);
  }

  @Serves(routes.createToken)
  async create(
    @Input() { body }: InputOf<typeof routes.createToken>,
    @Calling() caller: Caller,
  ): Promise<ResponseOf<typeof routes.createToken>> {
    const userId = ownerFor(caller, body.user);
    const user = found(await this.users.find(userId), 'user');
    const { name, role = user.role, expiresAt = null } = body;
    if (!roleAllows(user.role, role)) {
      throw new Problem(
        'role-too-low',
        `A token can have at most its user's role. Choose ${user.role} or lower.`,
        'forbidden',
      );
    }
    const { token, saved } = await this.tokens.issue(
      { userId, name, role, expiresAt, passwordVersion: null },
      caller.name,
    );
    return { ...(await this.listed(saved)), token };
  }

  @Serves(routes.revokeToken)
  async revoke(
    @Input() { params }: InputOf<typeof routes.revokeToken>,
    @Calling() caller: Caller,
  ): Promise<Token> {
    return this.listed(await this.tokens.revoke(params.id, caller));
  }

  private async listed(saved: Logged<TokenState>): Promise<Token> {
    const { id, name, userId, role, revoked, expiresAt, createdAt, passwordVersion } = saved.data;
    if (passwordVersion === null) await this.changes.projected('tokens', saved);
    return {
      id,
      name,
      user: found(await this.users.find(userId), 'user').name,
      role,
      revoked,
      expiresAt,
      createdAt,
    };
  }
}

function ownerFor(caller: Caller, user: string | undefined): string {
  // Otherwise a token could outlive its revocation through one that it made.
  if (caller.userId !== undefined && caller.sessionId === undefined) {
    throw new Problem('login-required', 'A token cannot make tokens. Log in with a password.', 'forbidden');
  }
  const userId = user === undefined ? caller.userId : userIdOf(user);
  if (userId === undefined)
    throw new Problem('no-user', 'Nobody is logged in here. Name the user that the token is for.');
  if (userId === caller.userId || caller.role === 'admin') return userId;
  throw new Problem('role-too-low', 'Only an admin can make a token for another user. Ask one.', 'forbidden');
}
