import { resolve } from 'node:path';
import { inflateSync } from 'node:zlib';
import { errorCode, mebibytes, readBytes } from '../../files/bytes.ts';
import type { Source } from '../../sources/source.ts';
import { type Diagnostics, TruemanError } from '../../tree/diagnostics.ts';
import { LIMITS } from '../../tree/limits.ts';
import type { NamedObject } from '../objects/table.ts';

const HEADER = /^# Sphinx inventory version 2\r?\n.*\r?\n.*\r?\n.*zlib.*\r?\n/;
const LONGEST_HEADER = 4096;

function decompress(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, LONGEST_HEADER);
  const header = HEADER.exec(start)?.[0];
  if (header === undefined) {
    const version = /^# Sphinx inventory version (\d+)/.exec(start)?.[1] ?? '2';
    const problem = version === '2' ? 'is not an objects.inv' : `is an inventory of version ${version}, and not 2`;
    throw new TruemanError('inventory-invalid', `this ${problem}`);
  }
  try {
    return inflateSync(bytes.subarray(header.length), { maxOutputLength: LIMITS.fileBytes }).toString();
  } catch (error) {
    if (errorCode(error) !== 'ERR_BUFFER_TOO_LARGE')
      throw new TruemanError('inventory-invalid', 'this objects.inv is damaged');
    throw new TruemanError(
      'limit-exceeded',
      `this objects.inv decompresses to more than ${mebibytes(LIMITS.fileBytes)}`,
    );
  }
}

/** `name type priority address title`, where the name and the title may hold spaces. Sphinx passes over other lines. */
function parseLine(line: string, folder: string): NamedObject | undefined {
  const fields = line.trimEnd().split(' ');
  const at = fields.findIndex(
    (field, index) => index > 0 && field.includes(':') && /^-?\d+$/.test(fields[index + 1] ?? ''),
  );
  const [type, , address, ...words] = at < 0 ? [] : fields.slice(at);
  if (type === undefined || address === undefined) return undefined;
  const name = fields.slice(0, at).join(' ');
  const title = words.join(' ');
  const url = folder + (address.endsWith('$') ? address.slice(0, -1) + name : address);
  return { type, name, destination: { url, title: title === '-' || title === '' ? name : title } };
}

/** `url` is the folder that the project is published in. */
export function parseInventory(bytes: Buffer, url: string): NamedObject[] {
  const folder = url.endsWith('/') ? url : `${url}/`;
  const objects: NamedObject[] = [];
  for (const [line] of decompress(bytes).matchAll(/.+/g)) {
    const object = parseLine(line, folder);
    if (object) objects.push(object);
  }
  return objects;
}

/** The inventories that a manual's configuration names. One that cannot be read is reported and left out. */
export function readInventories(
  { config, configFolder = '.' }: Source,
  diagnostics: Diagnostics,
): Array<{ name?: string; objects: NamedObject[] }> {
  return config.inventories.flatMap(({ name, file: relative, url }) => {
    const file = resolve(configFolder, relative);
    try {
      return [{ name, objects: parseInventory(readBytes(file), url) }];
    } catch (error) {
      if (!(error instanceof TruemanError)) throw error;
      const { code } = error.diagnostic;
      diagnostics.report(code === 'limit-exceeded' ? code : 'inventory-invalid', error.message, { file });
      return [];
    }
  });
}
