import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { inspect } from 'node:util';
import { Failure, messageOf } from './errors.ts';

/** A short, stable digest of a JSON value. Key order matters. */
export function digestOf(value: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify(value) ?? 'undefined')
    .digest('hex')
    .slice(0, 24);
}

/** A text that tells a user's values apart. JSON would spell infinity, NaN and null alike. */
export function spellWhole(value: unknown): string {
  return inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });
}

export async function hashFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk as Buffer);
  } catch (error) {
    throw new Failure({ message: `cannot read the file: ${messageOf(error)}`, place: { file: path } });
  }
  return hash.digest('hex').slice(0, 32);
}
