/** What `build --emulator` adds to a site. */
import { gzipSync } from 'node:zlib';
import type { RunnableCheck } from '../../checks/check.ts';
import type { OutputFile } from '../../files/write.ts';
import { TruemanError } from '../../tree/diagnostics.ts';
import type { Report } from '../../verify/result.ts';
import { rootFrom } from '../addresses.ts';
import { frameOf } from '../pages/frame.ts';
import type { Site } from '../site.ts';
import { offerFor } from '../terminal-offer.ts';
import type { View } from '../view.ts';
import { ABOUT_PATH, ABOUT_TITLE, aboutHtml, FOLDER, licenceFiles } from './about.ts';
import { bashVersionOf, examplesFor } from './examples.ts';
import { bundled, digestOf, emulatorImage, type ImageOptions } from './image.ts';
import { DISTRIBUTION } from './packages.ts';

/** What a page tells the back end. Paths are from the site's folder, and `root` leads there. */
export type EmulatorSettings = Record<
  'root' | 'worker' | 'machine' | 'machineSize' | 'stateAt' | 'examples' | 'about' | 'description',
  string
>;

export interface SiteEmulator {
  files: OutputFile[];
  about(site: Site): [string, () => View];
  /** Markup to append to a page, for those of its blocks that the image can show. */
  offer(path: string, html: string): string;
}

export async function siteEmulator(
  checks: readonly RunnableCheck[],
  report: Report,
  options: ImageOptions,
): Promise<SiteEmulator> {
  const image = await emulatorImage(options);
  const examples = examplesFor(image, checks, report);
  if (examples.size === 0) {
    throw new TruemanError('emulator-left-out', 'the emulator is left out, since it could run none of the examples');
  }
  const files = licenceFiles(image);
  const add = (name: string, extension: string, content: Buffer): string => {
    const path = `${FOLDER}/${name}-${digestOf(content)}.${extension}`;
    files.push({ path, content });
    return path;
  };
  // Some servers would have the browser unpack a file named .gz, and others would not.
  const settings: Omit<EmulatorSettings, 'root'> = {
    worker: add('worker', 'js', bundled('worker.js')),
    machine: add('machine', 'bin', image.saved),
    examples: add('examples', 'bin', gzipSync(JSON.stringify(Object.fromEntries(examples)))),
    machineSize: String(image.saved.length),
    stateAt: String(image.stateAt),
    about: ABOUT_PATH,
    description: `bash ${bashVersionOf(image)} from ${DISTRIBUTION.name}, on a 32-bit machine emulated in this browser`,
  };
  return {
    files,
    about: (site) => [
      ABOUT_PATH,
      () => ({
        frame: frameOf(site, ABOUT_PATH, ABOUT_TITLE),
        body: { kind: 'text', html: aboutHtml(image), trail: [] },
      }),
    ],
    offer(path, html) {
      const offer = { backEnd: 'emulator', settings: { ...settings, root: rootFrom(path) } };
      return offerFor(html, offer, (anchor) => examples.has(anchor));
    },
  };
}
