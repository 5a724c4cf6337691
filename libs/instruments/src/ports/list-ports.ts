import { readdir, readFile, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';

export interface Port {
  path: string;
  /** `vendor:product` in lower-case hexadecimal. */
  usbId?: string;
  description?: string;
}

/** The serial ports that an instrument could be on. Opens none of them. */
export async function listPorts(): Promise<Port[]> {
  if (process.platform === 'linux') return listLinuxPorts('/sys/class/tty');
  const { SerialPort } = await import('serialport');
  const listed = (await SerialPort.list()) as Partial<Record<string, string>>[];
  return listed.map(({ path = '', vendorId, productId, manufacturer }) => ({
    path,
    usbId: usbIdOf(vendorId, productId),
    description: manufacturer,
  }));
}

/** Reads sysfs, because serialport's own list needs udevadm, which containers and small systems lack. */
export async function listLinuxPorts(ttyClass: string): Promise<Port[]> {
  const names = await readdir(ttyClass).catch(() => []);
  const ports = await Promise.all(
    names.sort().map(async (name): Promise<Port[]> => {
      const [path, folder] = [`/dev/${name}`, join(ttyClass, name)];
      if (/^rfcomm\d+$/.test(name)) return [{ path, description: 'Bluetooth' }];
      if (/^tty(USB|ACM)\d+$/.test(name)) return [{ path, ...(await describeUsbDevice(folder)) }];
      // The kernel lists spare UARTs too, with the type 0.
      return Number(await readAttribute(folder, 'type')) > 0 ? [{ path, description: 'Serial port' }] : [];
    }),
  );
  return ports.flat();
}

/** The USB device is the nearest ancestor of the tty that has a vendor. */
async function describeUsbDevice(ttyFolder: string): Promise<Omit<Port, 'path'>> {
  let folder = await realpath(ttyFolder).catch(() => ttyFolder);
  for (; folder !== dirname(folder); folder = dirname(folder)) {
    const [vendor, product, description] = await Promise.all(
      ['idVendor', 'idProduct', 'product'].map((name) => readAttribute(folder, name)),
    );
    if (vendor) return { usbId: usbIdOf(vendor, product), description };
  }
  return {};
}

function readAttribute(folder: string, name: string): Promise<string | undefined> {
  return readFile(join(folder, name), 'utf8').then(
    (text) => text.trim(),
    () => undefined,
  );
}

function usbIdOf(vendor?: string, product?: string): string | undefined {
  return vendor && product ? `${vendor}:${product}`.toLowerCase() : undefined;
}
