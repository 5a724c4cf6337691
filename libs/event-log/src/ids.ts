import { createHash } from 'node:crypto';

/** A UUID (version 8) that follows from its parts, so that doing a thing twice gives the same id. */
export function deriveId(...parts: readonly (string | number | null | NodeJS.ArrayBufferView)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) {
    const bytes = ArrayBuffer.isView(part) ? part : Buffer.from(JSON.stringify(part));
    hash.update(`${bytes.byteLength}:`).update(bytes);
  }
  const digest = hash.digest();
  digest[6] = (digest[6] & 0x0f) | 0x80;
  digest[8] = (digest[8] & 0x3f) | 0x80;
  return digest.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
