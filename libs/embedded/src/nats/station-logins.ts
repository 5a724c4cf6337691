import { stationIdSchema, stationSubject, subjectOf, SweepAcquired } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { generatePassword } from '../folder/credentials';
import { readJsonIfPresent, writePrivateFile, writePrivateJson } from '../folder/private-file';

interface Login {
  station: string;
  password: string;
}

export const SERVICES_USER = 'coilbench';
export const USERS_FILE = 'nats-users.conf';
/** The services publish under these ids themselves. */
const RESERVED_IDS = [SERVICES_USER, 'import', 'local'];

/** The NATS logins of remote bench stations, kept in a folder from which NATS reads its users. */
export class StationLogins {
  private readonly file: string;

  constructor(private readonly folder: string) {
    this.file = join(folder, 'station-logins.json');
  }

  async list(): Promise<string[]> {
    return (await this.read()).map(({ station }) => station);
  }

  /** Gives the new password, which replaces any earlier one. */
  async add(station: string): Promise<string> {
    if (!stationIdSchema.safeParse(station).success || RESERVED_IDS.includes(station)) {
      throw new Problem(
        'bad-station-id',
        `A station's id has up to 64 letters, digits, - and _, and is none of ${RESERVED_IDS.join(', ')}. Try bench-1.`,
      );
    }
    const password = generatePassword();
    await this.save([
      ...(await this.read()).filter((login) => login.station !== station),
      { station, password },
    ]);
    return password;
  }

  async remove(station: string): Promise<void> {
    const logins = await this.read();
    if (!logins.some((login) => login.station === station)) {
      const message =
        'No station of this id has a login. "coilbench station-login list" shows those that have.';
      throw new Problem('unknown-station-login', message, 'not-found');
    }
    await this.save(logins.filter((login) => login.station !== station));
  }

  /** NATS takes the services' own password from its environment, so the file does not depend on it. */
  async writeNatsUsers(): Promise<void> {
    const users = [
      `{ user: ${SERVICES_USER}, password: $SERVICES_PASSWORD }`,
      ...(await this.read()).map((login) => JSON.stringify(natsUserFor(login))),
    ];
    await writePrivateFile(
      join(this.folder, USERS_FILE),
      `authorization { users: [\n${users.join(',\n')}\n] }\n`,
    );
  }

  private async read(): Promise<Login[]> {
    return (await readJsonIfPresent<Login[]>(this.file)) ?? [];
  }

  private async save(logins: Login[]): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    await writePrivateJson(this.file, logins);
    await this.writeNatsUsers();
  }
}

/**
 * A station answers into the services' inboxes, which it cannot read. NATS's allow_responses would be wider:
 * a station could send itself a request, and then "answer" on any subject that it named.
 */
function natsUserFor({ station, password }: Login): object {
  const own = stationSubject(station, '>');
  const publish = [own, subjectOf(SweepAcquired, station), '_INBOX.>'];
  return { user: station, password, permissions: { publish, subscribe: [own] } };
}
