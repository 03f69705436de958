import type { OutputFile } from '../../files/write.ts';
import { Diagnostics } from '../../tree/diagnostics.ts';
import type { Volume } from '../volumes.ts';
import { searchFilesOf } from './files.ts';

export async function textIndexFiles(volumes: readonly Volume[], _language: string): Promise<OutputFile[]> {
  const files = volumes.flatMap((volume) => [...searchFilesOf(volume, new Diagnostics())]);
  return files.map(([path, data]) => ({ path, content: JSON.stringify(data) }));
}
