import { fetchSources, originLine } from '../sources/resolve.ts';
import { Diagnostics, formatDiagnostic } from '../tree/diagnostics.ts';
import { escapeLogCommands } from '../tree/log-commands.ts';
import { log } from './output.ts';

interface FetchFlags {
  allEditions?: boolean;
  shellVersion?: string;
}

/** Standard output says where each manual came from; progress and problems go to standard error. */
export async function fetchCommand(specs: string[], flags: FetchFlags): Promise<number> {
  const diagnostics = new Diagnostics();
  try {
    const sources = await fetchSources(specs, { ...flags, diagnostics, log });
    for (const source of sources) console.log(escapeLogCommands(originLine(source)));
  } finally {
    for (const diagnostic of diagnostics.all) console.error(formatDiagnostic(diagnostic));
  }
  // A wrong sum must not pass in silence just because another copy could stand in.
  return diagnostics.hasErrors || diagnostics.all.some(({ code }) => code === 'checksum-mismatch') ? 2 : 0;
}
