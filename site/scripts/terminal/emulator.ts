import type { EmulatorSettings } from '../../../extractor/site/emulator/index.ts';
import type { BackEnd } from './back-end.ts';
import type { WorkerReport, WorkerRequest } from './emulator-worker.ts';

export const REST_MS = 100;

const failure = (reason: string): Error =>
  new Error(`The emulator could not be started (${reason}). Load the page again, and try once more.`);

/** Debian's bash on an emulated machine, which `trueman build --emulator` has put in the site. */
export const openInEmulator: BackEnd = ({ check, settings: offered, signal }, events) =>
  new Promise((resolve, reject) => {
    if (location.protocol === 'file:')
      throw new Error('The emulator works only on a page that comes from a web server.');
    const settings = offered as EmulatorSettings;
    const { description } = settings;
    const root = new URL(settings.root, location.href).href;
    const about = { text: 'Packages and licences', href: root + settings.about };
    const worker = new Worker(root + settings.worker);
    let fail: (error: Error) => void = reject;
    const end = (error: Error): void => {
      worker.terminate();
      fail(error);
    };
    signal.addEventListener('abort', () => worker.terminate());
    worker.onerror = ({ message }) => end(failure(message || 'its script did not load'));
    worker.onmessage = ({ data }: MessageEvent<WorkerReport>) => {
      if (data.kind === 'progress') events.progress(data.fraction);
      else if (data.kind === 'output') events.output(data.bytes);
      else if (data.kind === 'failed') end(failure(data.reason));
      else if (data.kind === 'exited') end(new Error(`The shell has ended, with status ${data.status}.`));
      else {
        fail = ({ message }) => events.ended(message);
        resolve({ ...data.opening, description, about, restMs: REST_MS, send: (keys) => worker.postMessage(keys) });
      }
    };
    worker.postMessage({ check, settings: { ...settings, root } } satisfies WorkerRequest);
  });
