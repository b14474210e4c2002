import { crc32, deflateRawSync } from 'node:zlib';

/** Little-endian fields, each as its width in bytes and its value. */
function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([width, value]) => {
      const bytes = Buffer.alloc(width);
      bytes.writeUIntLE(value, 0, width);
      return bytes;
    }),
  );
}

/** A zip archive of some files, by name. `claimed` overrides the size that it gives for each. */
export function zipOf(files, { claimed, stored = false } = {}) {
  const [bodies, entries] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(content)];
    const packed = stored ? data : deflateRawSync(data);
    const sizes = fields([4, crc32(data)], [4, packed.length], [4, claimed ?? data.length], [2, name.length], [2, 0]);
    const common = Buffer.concat([fields([2, 20], [2, 0x800], [2, stored ? 0 : 8], [4, 0]), sizes]);
    bodies.push(Buffer.concat([fields([4, 0x04034b50]), common, name, packed]));
    entries.push(fields([4, 0x02014b50], [2, 20]), common, fields([6, 0], [4, 0], [4, offset]), name);
    offset += bodies.at(-1).length;
  }
  const [directory, count] = [Buffer.concat(entries), bodies.length];
  const end = fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, directory.length], [4, offset], [2, 0]);
  return Buffer.concat([...bodies, directory, end]);
}
