import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { TruemanError } from '../tree/diagnostics.ts';
import { LIMITS } from '../tree/limits.ts';

const CHUNK_BYTES = 64 * 1024;

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'there is no such file'],
  ['EACCES', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ELOOP', 'its symbolic links form a loop'],
  ['ENAMETOOLONG', 'its name is too long'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the file system is read-only'],
]);

/** Node has no decoder for these, so their own programs do the work. */
const DECOMPRESSORS = [
  { command: 'xz', magic: /^\xfd7zXZ/ },
  { command: 'bzip2', magic: /^BZh\d1AY&SY/ },
  { command: 'zstd', magic: /^\(\xb5\/\xfd/ },
];

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why a system call failed, in words. */
export function reasonOf(error: unknown): string {
  const known = SYSTEM_ERRORS.get(errorCode(error) ?? '');
  return known ?? (error instanceof Error ? error.message || (errorCode(error) ?? error.name) : String(error));
}

export function mebibytes(bytes: number): string {
  return `${Number((bytes / 1024 / 1024).toFixed(1))} MiB`;
}

function tooLarge(path: string, what: string): TruemanError {
  const message = `${path} ${what} the limit of ${mebibytes(LIMITS.fileBytes)} for one file`;
  return new TruemanError('limit-exceeded', message, { file: path }, 1);
}

/** Counts as it goes, since a pipe or a device has no size to ask for. */
function readWithinLimit(descriptor: number, path: string): Buffer {
  const { size } = fstatSync(descriptor);
  if (size > LIMITS.fileBytes) throw tooLarge(path, 'is larger than');
  const chunks: Buffer[] = [];
  for (let total = 0; total <= LIMITS.fileBytes; ) {
    const chunk = Buffer.allocUnsafe(total < size ? size - total : CHUNK_BYTES);
    const length = readSync(descriptor, chunk);
    if (length === 0) return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, length));
    total += length;
  }
  throw tooLarge(path, 'is larger than');
}

export function readStandardInput(): Buffer {
  return readWithinLimit(0, 'stdin');
}

function readFileWithinLimit(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    return readWithinLimit(descriptor, path);
  } finally {
    closeSync(descriptor);
  }
}

// Few files are compressed, so Node's modules for that are loaded only here.
function gunzip(path: string, bytes: Buffer): Buffer {
  try {
    return process.getBuiltinModule('node:zlib').gunzipSync(bytes, { maxOutputLength: LIMITS.fileBytes });
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(path, 'decompresses to more than');
    throw new TruemanError('file-unreadable', `${path} is a damaged gzip file: ${reasonOf(error)}`, undefined, 1);
  }
}

function decompressWith(command: string, path: string, input: Buffer): Buffer {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { error, status, stdout } = spawnSync(command, ['-dc'], { input, maxBuffer: LIMITS.fileBytes });
  if (errorCode(error) === 'ENOBUFS') throw tooLarge(path, 'decompresses to more than');
  if (errorCode(error) === 'ENOENT') {
    throw new TruemanError('file-unreadable', `${path} is compressed with ${command}, which is not installed`);
  }
  if (status !== 0) throw new TruemanError('file-unreadable', `${path} is a damaged ${command} file`, undefined, 1);
  return stdout;
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** The bytes of a file, decompressed. */
export function readBytes(path: string): Buffer {
  let bytes: Buffer;
  try {
    bytes = readFileWithinLimit(path);
  } catch (error) {
    if (error instanceof TruemanError) throw error;
    throw new TruemanError('file-unreadable', `cannot read ${path}: ${reasonOf(error)}`);
  }
  if (isGzip(bytes)) return gunzip(path, bytes);
  const start = bytes.toString('latin1', 0, 10);
  const decompressor = DECOMPRESSORS.find(({ magic }) => magic.test(start));
  return decompressor ? decompressWith(decompressor.command, path, bytes) : bytes;
}
