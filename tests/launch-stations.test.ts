import { freePort, startEmbeddedServers } from '@coilbench/embedded';
import { Broker } from '@coilbench/event-log';
import { eventually, removeFolder, runCoilbench, scratchFolder } from './testing/system';

const data = scratchFolder();
let servers, port, stationUrl, services, station;

async function addLogin(id) {
  const { stdout } = await runCoilbench([
    'station-login',
    'add',
    id,
    '--data',
    data,
    '--server',
    `127.0.0.1:${port}`,
  ]);
  return /COILBENCH_NATS_URL=(\S+)/.exec(stdout)[1];
}

beforeAll(async () => {
  port = await freePort();
  stationUrl = await addLogin('bench-1');
  servers = await startEmbeddedServers(data, { stationPort: port });
  services = (await Broker.connect({ url: servers.natsUrl, name: 'services' })).connection;
  station = (await Broker.connect({ url: stationUrl, name: 'station' })).connection;
});

afterAll(async () => {
  await Promise.all([services?.close(), station?.close()]);
  await servers?.stop();
  removeFolder(data);
});

/** The subjects that arrive while `act` runs. */
async function delivered(sender, receiver, patterns, act) {
  const subjects = [];
  const subscriptions = patterns.map((pattern) =>
    receiver.subscribe(pattern, { callback: (error, message) => error ?? subjects.push(message.subject) }),
  );
  await receiver.flush();
  await act();
  await sender.flush();
  await receiver.flush();
  for (const subscription of subscriptions) subscription.unsubscribe();
  return subjects;
}

const OWN = ['coilbench.station.bench-1.state', 'coilbench.log.sweep-acquired.bench-1'];
const FOREIGN = [
  'coilbench.station.bench-2.state',
  'coilbench.log.sweep-acquired.bench-2',
  'coilbench.log.user-saved.admin',
  '$JS.API.STREAM.INFO.COILBENCH',
];

test('a station publishes only its own subjects', async () => {
  const publishAll = () => [...FOREIGN, ...OWN].forEach((subject) => station.publish(subject));
  expect(await delivered(station, services, ['coilbench.>', '$JS.API.>'], publishAll)).toEqual(OWN);
});

test('a station hears only its own subjects', async () => {
  const subjects = [...FOREIGN, ...OWN, '_INBOX.gateway'];
  const publishAll = () => subjects.forEach((subject) => services.publish(subject));
  expect(await delivered(services, station, ['>', ...subjects], publishAll)).toEqual([OWN[0]]);
});

test('a station may answer the services, but an answer opens no other subject', async () => {
  const subject = 'coilbench.station.bench-1.command.measure';
  station.subscribe(subject, { callback: (_, message) => message.respond('done') });
  await station.flush();
  expect((await services.request(subject)).string()).toBe('done');
  const askItself = async () => {
    station.publish(subject, '', { reply: FOREIGN[2] });
    await station.flush();
  };
  expect(await delivered(station, services, ['coilbench.log.>'], askItself)).toEqual([]);
});

test.each(['import', 'a.b', '>'])('"%s" is refused as an id', async (id) => {
  const { status, stderr } = await runCoilbench(['station-login', 'add', id, '--data', data]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('Try bench-1')]);
});

(process.platform === 'win32' ? test.skip : test)('logins come and go while the system runs', async () => {
  const url = await addLogin('bench-2');
  await (await eventually(() => Broker.connect({ url, name: 'added' }))).close();
  await runCoilbench(['station-login', 'remove', 'bench-1', '--data', data]);
  await eventually(() =>
    expect(
      Broker.connect({ url: stationUrl, name: 'removed' }).then((broker) => broker.close()),
    ).rejects.toThrow(/refused/),
  );
  expect((await runCoilbench(['station-login', 'list', '--data', data])).stdout).toBe('bench-2\n');
});
