import { fetchSources, originLine } from '../sources/resolve.ts';
import { Diagnostics, formatDiagnostic } from '../tree/diagnostics.ts';
import { escapeLogCommands } from '../tree/log-commands.ts';
import { exitOnSignals, log } from './output.ts';

interface FetchFlags {
  allEditions?: boolean;
  shellVersion?: string;
  emulator?: boolean;
}

/** Standard output says where each manual came from; progress and problems go to standard error. */
export async function fetchCommand(specs: string[], flags: FetchFlags): Promise<number> {
  if (flags.emulator) {
    const { emulatorImage, imageFolder } = await import('../site/emulator/image.ts');
    exitOnSignals();
    const { saved } = await emulatorImage({ log });
    console.log(escapeLogCommands(`emulator: ${(saved.length / 1e6).toFixed(1)} MB in ${imageFolder()}`));
    if (specs.length === 0 && !flags.allEditions) return 0;
  }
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
