import { instrumentAddressSchema, instrumentNameSchema, type InstrumentAddress } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import { parseQuantity } from '@coilbench/units';

const ENTRY = /^([^=]+)=([^:@]+)(?:@([^:]+))?:(.+)$/;

/** Reads `name=driver[@clock]:device`, with semicolons between instruments. */
export function parseInstrumentsSetting(setting = ''): Map<string, InstrumentAddress> {
  const addresses = new Map<string, InstrumentAddress>();
  for (const entry of setting.split(';').map((text) => text.trim())) {
    if (entry === '') continue;
    const [, name, driver, clock, device] = ENTRY.exec(entry) ?? [];
    const address = instrumentAddressSchema.safeParse({
      driver,
      device,
      ...(clock && { clock: parseQuantity(clock, 'Hz') }),
    });
    if (!address.success || !instrumentNameSchema.safeParse(name).success || addresses.has(name)) {
      throw new Problem(
        'bad-setting',
        `COILBENCH_INSTRUMENTS cannot hold "${entry}". Give each instrument a name of its own, as in vna=minivna-pro:/dev/ttyUSB0;old=minivna-pro@500MHz:COM4.`,
      );
    }
    addresses.set(name, address.data);
  }
  return addresses;
}
