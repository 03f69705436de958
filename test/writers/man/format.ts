import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { writeMan } from '../../../extractor/writers/man/index.ts';
import { scratch } from '../../support/environment.ts';
import { manualFrom } from '../../support/manuals.ts';

/** Debian's groff forgives these; groff as released turns them into characters that a shell does not know. */
const TYPOGRAPHIC = Object.entries({ '-': 'hy', "'": 'cq', '`': 'oq', '~': 'u02DC', '^': 'u02C6' })
  .map(([character, glyph]) => `.char ${character} \\[${glyph}]\n`)
  .join('');

export function run(command: string, args: string[], input = '', env: NodeJS.ProcessEnv = {}) {
  return spawnSync(command, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...process.env, ...env } });
}

/** The page as a terminal shows it, and what groff complains of. */
export function formatted(roff: string, { typographic = false } = {}) {
  const input = typographic ? roff.replace(/^\.SH/m, `${TYPOGRAPHIC}.SH`) : roff;
  const { stdout, stderr } = run('groff', ['-t', '-man', '-ww', '-Tutf8', '-P-cbou'], input);
  return { text: stdout, warnings: stderr };
}

const PAGE_END = 'the-page-ends-here';

/** Each page's text, and all that either formatter complains of. One run of each serves all the pages. */
export function formattedTogether(pages: string[]) {
  const folder = scratch(Object.fromEntries(pages.map((roff, index) => [`page${index}`, roff])));
  const { text, warnings } = formatted(pages.map((roff) => `${roff}.PP\n${PAGE_END}\n`).join(''));
  const files = pages.map((_, index) => join(folder, `page${index}`));
  return { texts: text.split(PAGE_END), complaints: warnings + mandocComplaints('', ...files) };
}

export function mandocComplaints(roff: string, ...files: string[]) {
  const { stdout, stderr } = run('mandoc', ['-Tlint', '-Wwarning', ...files], roff);
  return stdout + stderr;
}

export function groffComplaints(roff: string, device: string) {
  return run('groff', ['-t', '-man', '-ww', '-z', `-T${device}`], roff).stderr;
}

export async function manPageOf(files: Record<string, string>, diagnostics = new Diagnostics()) {
  return writeMan(await manualFrom(files), { diagnostics, env: { SOURCE_DATE_EPOCH: '1600000000' } });
}

export function sectionsOf(roff: string) {
  return Array.from(roff.matchAll(/^\.SH "?(.*?)"?$/gm), ([, title]) => title);
}

export function section(roff: string, title: string) {
  return roff
    .split(/^\.SH /m)
    .find((part) => part.replaceAll('"', '').startsWith(`${title}\n`))
    ?.replace(/.*\n/, '');
}
