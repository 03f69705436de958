import { posix } from 'node:path';
import { gunzipSync } from 'node:zlib';
import picomatch from 'picomatch';
import { Parser, type ReadEntry } from 'tar';
import { errorCode, isGzip, mebibytes, reasonOf } from '../files/bytes.ts';
import { LIMITS } from '../tree/limits.ts';

function decompressed(archive: Buffer, limit: number): Buffer {
  try {
    return isGzip(archive) ? gunzipSync(archive, { maxOutputLength: limit }) : archive;
  } catch (error) {
    if (errorCode(error) !== 'ERR_BUFFER_TOO_LARGE') throw new Error(`the archive is damaged: ${reasonOf(error)}`);
    throw new Error(`the archive unpacks to more than the limit of ${mebibytes(limit)}`);
  }
}

/**
 * The files under the folder `top` of a tar archive that the globs name, by their paths from `top`. A link gives a
 * copy of the file in the archive that it names, so nothing that is returned can lead anywhere else.
 */
export function filesFromArchive(
  archive: Buffer,
  top: string,
  globs: string[],
  limit: number = LIMITS.archiveBytes,
): Map<string, Buffer> {
  const tar = decompressed(archive, limit);
  if (tar.toString('latin1', 257, 262) !== 'ustar' && tar[99] !== 0) throw new Error('this is not a tar archive');
  const contents = new Map<string, Buffer[]>();
  const links = new Map<string, string>();
  const onReadEntry = (entry: ReadEntry): void => {
    const path = posix.normalize(entry.path);
    const chunks: Buffer[] = [];
    if (['File', 'OldFile', 'ContiguousFile'].includes(entry.type)) contents.set(path, chunks);
    if (entry.type === 'Link') links.set(path, posix.normalize(entry.linkpath ?? ''));
    if (entry.type === 'SymbolicLink') links.set(path, posix.join(posix.dirname(path), entry.linkpath ?? ''));
    entry.on('data', (chunk) => chunks.push(chunk));
  };
  const onwarn = (_code: string, message: string | Error): never => {
    throw new Error(`the archive is damaged: ${reasonOf(message)}`);
  };
  new Parser({ onReadEntry, onwarn }).end(tar);

  const isWanted = picomatch(globs);
  const files = new Map<string, Buffer>();
  let total = 0;
  for (const path of [...contents.keys(), ...links.keys()]) {
    const name = path.slice(top.length + 1);
    const chunks = contents.get(links.get(path) ?? path);
    if (!chunks || !path.startsWith(`${top}/`) || name.includes('\\') || !isWanted(name)) continue;
    const bytes = Buffer.concat(chunks);
    total += bytes.length;
    if (total > limit) throw new Error(`the archive unpacks to more than the limit of ${mebibytes(limit)}`);
    files.set(name, bytes);
  }
  return files;
}
