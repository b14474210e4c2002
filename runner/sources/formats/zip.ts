import { crc32 } from 'node:zlib';
import { type Entry, openPromise, type ZipFile } from 'yauzl';
import { codeOf, Failure, messageOf } from '../../base/errors.ts';
import { isSystemFile } from '../../base/files.ts';
import { formatBytes } from '../../base/format.ts';
import { CUT_OFF, CUT_OFF_HINT, type Input, refusal } from './input.ts';
import { MAX_UNZIPPED_BYTES, MAX_ZIP_MEMBERS } from './limits.ts';
import { firstBytes } from './text.ts';

type Archive = Pick<Input, 'path' | 'file'>;

/** A file in a zip archive. Its name is never used as a path. */
export interface Member {
  readonly name: string;
  /** Unpacked. Reading fails as soon as there proves to be more. */
  readonly bytes: number;
  /** Its content in pieces, of any size. A wrong checksum is thrown after the last. */
  chunks(): AsyncIterable<Buffer>;
  /** Its content in memory, unless that is over the limit. */
  whole(): Promise<Buffer>;
}

/** Folders, dotfiles, and what macOS adds beside each file. */
const NO_MEMBER = /\/$|(^|\/)(\.[^/]*$|__MACOSX\/)/;

/** Runs `work` on an archive's files. An archive that is damaged is refused. */
export async function withZip<T>(archive: Archive, work: (members: readonly Member[]) => Promise<T>): Promise<T> {
  const { members, close } = await openZip(archive);
  try {
    return await work(members);
  } finally {
    close();
  }
}

/** The same for a caller that closes it. */
export async function openZip(archive: Archive): Promise<{ members: readonly Member[]; close: () => void }> {
  let zip: ZipFile | undefined;
  const close = (): void => zip?.close();
  try {
    zip = await openPromise(archive.path, { autoClose: false, validateEntrySizes: true });
    return { members: await membersOf(archive, zip), close };
  } catch (error) {
    close();
    throw zipRefusal(archive, error);
  }
}

async function membersOf(archive: Archive, zip: ZipFile): Promise<Member[]> {
  if (zip.entryCount > MAX_ZIP_MEMBERS) {
    throw refusal(archive, `the archive is over the limit of ${MAX_ZIP_MEMBERS} files`, 'Unpack it.');
  }
  const members: Member[] = [];
  for await (const entry of zip.eachEntry()) {
    const { fileName: name, uncompressedSize: bytes } = entry;
    const chunks = (): AsyncIterable<Buffer> => unpack(archive, zip, entry);
    const whole = async (): Promise<Buffer> => {
      if (bytes > MAX_UNZIPPED_BYTES) {
        throw refusal(archive, `${name} unpacks to over the limit of ${formatBytes(MAX_UNZIPPED_BYTES)}`, 'Split it.');
      }
      const pieces: Buffer[] = [];
      for await (const chunk of chunks()) pieces.push(chunk);
      return Buffer.concat(pieces);
    };
    if (!NO_MEMBER.test(name) && !isSystemFile(name)) members.push({ name, bytes, chunks, whole });
  }
  return members;
}

async function* unpack(archive: Archive, zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw refusal(archive, `${entry.fileName} needs a password`, 'Pack it again without one.');
  let checksum = 0;
  try {
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('its checksum is wrong');
  } catch (error) {
    throw zipRefusal(archive, error, entry.fileName);
  }
}

function zipRefusal(archive: Archive, error: unknown, member = 'the archive'): unknown {
  // Codes such as EIO are the disk's, and not the file's fault.
  if (error instanceof Failure || /^E[A-Z]+$/.test(codeOf(error) ?? '')) return error;
  if (firstBytes(archive.path, 2).toString('latin1') !== 'PK') {
    return refusal(archive, 'this is not a zip archive', 'Give it the ending of its format, or get it again.');
  }
  const reason = messageOf(error);
  const cutOff = /end of central directory record signature not found/i.test(reason);
  const message = cutOff ? `${CUT_OFF}: the end of the archive is missing` : `${member} cannot be unpacked: ${reason}`;
  return refusal(archive, message, CUT_OFF_HINT);
}
