/** Runs one emulated machine, off the page's thread. Its first message says what to open, and the rest are keys. */
import type { EmulatorExample } from '../../../extractor/site/emulator/examples.ts';
import type { EmulatorSettings } from '../../../extractor/site/emulator/index.ts';
import { startGuest } from '../../../extractor/site/emulator/machine.ts';
import type { Opening } from '../../../extractor/verify/try/recipe.ts';
import { download } from './download.ts';

export interface WorkerRequest {
  check: string;
  settings: EmulatorSettings;
}

export type WorkerReport =
  | { kind: 'progress'; fraction: number }
  | { kind: 'opened'; opening: Opening }
  | { kind: 'output'; bytes: Uint8Array }
  | { kind: 'exited'; status: number }
  | { kind: 'failed'; reason: string };

/** Output is handed over once a frame. The emulated serial port is too slow to flood the page. */
const FRAME_MS = 16;

const report = (message: WorkerReport): void => postMessage(message);

async function open({ check, settings }: WorkerRequest): Promise<void> {
  const progress = (received: number): void =>
    report({ kind: 'progress', fraction: received / Number(settings.machineSize) });
  const [bytes, examples] = await Promise.all([
    download(settings.root + settings.machine, progress),
    download(settings.root + settings.examples),
  ]);
  const { script, ...opening }: EmulatorExample = JSON.parse(new TextDecoder().decode(examples))[check];
  const pending: number[] = [];
  let isOpen = false;
  const flush = (): void => {
    // Keys that came before the shell's first output would be echoed ahead of its prompt.
    if (!isOpen) report({ kind: 'opened', opening });
    isOpen = true;
    if (pending.length > 0) report({ kind: 'output', bytes: Uint8Array.from(pending.splice(0)) });
  };
  const guest = await startGuest({ bytes, stateAt: Number(settings.stateAt) }, script, {
    output(byte) {
      if (pending.push(byte) === 1) setTimeout(flush, FRAME_MS);
    },
    exit(status) {
      flush();
      report({ kind: 'exited', status });
    },
  });
  self.onmessage = ({ data }) => guest.send(data);
}

self.onmessage = ({ data }) => open(data).catch((error: Error) => report({ kind: 'failed', reason: error.message }));
