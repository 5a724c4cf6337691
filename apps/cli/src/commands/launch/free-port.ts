import { codeOf, messageOf, Problem } from '@coilbench/problem';

export async function requireFreePort(host: string, port: number, flag: string): Promise<void> {
  const { tryListening } = await import('@coilbench/embedded');
  await tryListening(host, port).catch((error: unknown) => {
    if (codeOf(error) === 'EADDRINUSE') {
      const message = `Port ${port} is already in use. Stop the program that has taken it, or choose another with ${flag}.`;
      throw new Problem('port-taken', message, 'conflict');
    }
    if (codeOf(error) === 'EACCES') {
      throw new Problem(
        'port-forbidden',
        `This user may not open port ${port}. Choose one above 1023 with ${flag}.`,
      );
    }
    const message = `Coilbench cannot listen on ${host} (${messageOf(error)}). Give --host an address of this PC.`;
    throw new Problem('bad-host', message);
  });
}
