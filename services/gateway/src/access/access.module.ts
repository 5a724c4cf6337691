import { Module } from '@nestjs/common';
import { FirstAdmin } from './first-admin';
import { Gate } from './gate';
import { LoginAttempts } from './login-attempts';
import { SessionController } from './session.controller';
import { TokensController } from './tokens.controller';
import { Tokens } from './tokens.service';
import { UsersController } from './users.controller';
import { Users } from './users.service';

@Module({
  controllers: [SessionController, UsersController, TokensController],
  providers: [Gate, FirstAdmin, Users, Tokens, LoginAttempts],
})
export class AccessModule {}
