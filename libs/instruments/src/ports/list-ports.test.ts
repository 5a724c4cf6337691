import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { listLinuxPorts } from './list-ports';
import { driverForPort } from './recognise';

it('finds ports and their USB ids in sysfs, and knows which are instruments', async () => {
  const root = mkdtempSync(join(tmpdir(), 'sysfs-'));
  const files = {
    'usb/1-1/idVendor': '04B4',
    'usb/1-1/idProduct': '0008',
    'usb/1-1/product': 'CDC-ACM Demo',
    'usb/1-1/1-1.0/tty/ttyACM0/dev': '',
    'tty/ttyS0/type': '4',
    'tty/ttyS1/type': '0',
    'tty/tty1/dev': '',
    'tty/rfcomm0/dev': '',
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), `${content}\n`);
  }
  symlinkSync(join(root, 'usb/1-1/1-1.0/tty/ttyACM0'), join(root, 'tty/ttyACM0'), 'junction');
  const ports = await listLinuxPorts(join(root, 'tty'));
  rmSync(root, { recursive: true });

  expect(ports).toEqual([
    { path: '/dev/rfcomm0', description: 'Bluetooth' },
    { path: '/dev/ttyACM0', usbId: '04b4:0008', description: 'CDC-ACM Demo' },
    { path: '/dev/ttyS0', description: 'Serial port' },
  ]);
  expect(ports.map((port) => driverForPort(port)?.name)).toEqual([undefined, 'nanovna-v2', undefined]);
  expect(await listLinuxPorts(root)).toEqual([]);
});
