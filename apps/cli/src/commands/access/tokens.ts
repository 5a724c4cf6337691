import { routes, type Token } from '@coilbench/api';
import { ROLES, type Role } from '@coilbench/events';
import { Option, type Command } from 'commander';
import { addConnectionOptions, connectTo, type ConnectionFlags } from '../../connection/client';
import { formatTime, printJson, printLine, printListing } from '../../output';
import { askPassword } from './password-prompt';

type Flags = ConnectionFlags & { json?: boolean };

interface CreateFlags extends Flags {
  login: string;
  user?: string;
  role?: Role;
  expires?: string;
}

function printTokens(tokens: Token[], { json }: Flags): Promise<void> {
  const stateOf = ({ revoked, expiresAt }: Token): string =>
    revoked ? 'revoked' : expiresAt ? `until ${formatTime(expiresAt)}` : 'active';
  return printListing(tokens, json, ['Id', 'Name', 'User', 'Role', 'State'], (token) => [
    token.id,
    token.name,
    token.user,
    token.role,
    stateOf(token),
  ]);
}

export function addTokenCommands(program: Command): void {
  const tokens = program.command('tokens').description('make, list and revoke API tokens');
  const subcommand = (name: string, description: string): Command =>
    addConnectionOptions(
      tokens.command(name).description(description).option('--json', 'print JSON'),
    ).optionsGroup('Options:');

  subcommand('create <name>', 'log in with a password and print a new token')
    .requiredOption('--login <user>', 'who logs in')
    .option('--user <user>', 'as an admin: whose token it is')
    .addOption(new Option('--role <role>', "default: the user's own").choices(ROLES))
    .option('--expires <time>', 'such as 2027-01-31T00:00:00Z; default: never')
    .addHelpText(
      'after',
      '\nExample:\n  export COILBENCH_TOKEN=$(coilbench tokens create "line 1" --login admin --role operator)',
    )
    .action(createToken);

  subcommand('list', 'list tokens').action(async (flags: Flags) =>
    printTokens(await connectTo(flags).call(routes.listTokens, {}), flags),
  );

  subcommand('revoke <id>', 'revoke a token').action(async (id: string, flags: Flags) =>
    printTokens([await connectTo(flags).call(routes.revokeToken, { params: { id } })], flags),
  );
}

async function createToken(
  name: string,
  { url, json, login, user, role, expires }: CreateFlags,
): Promise<void> {
  const credentials = { name: login, password: await askPassword('Password'), bearer: true };
  const { token } = await connectTo({ url }).call(routes.logIn, { body: credentials });
  const session = connectTo({ url, token });
  try {
    const created = await session.call(routes.createToken, {
      body: { name, user: user ?? login, role, expiresAt: expires },
    });
    if (json) printJson(created);
    else printLine(created.token);
  } finally {
    await session.call(routes.logOut, {});
  }
}
