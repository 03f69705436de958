import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { gunzipSync } from 'node:zlib';
import xterm from '@xterm/headless';
import fc from 'fast-check';
import { expect } from 'vitest';
import { expectedScreen, TOP_OF_SCREEN } from '../../extractor/checks/programs/terminal-steps.ts';
import { checkAnchor } from '../../extractor/evidence/index.ts';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { examplesFor } from '../../extractor/site/emulator/examples.ts';
import { emulatorImage } from '../../extractor/site/emulator/image.ts';
import { startGuest } from '../../extractor/site/emulator/machine.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { expectationOf } from '../../extractor/tree/listings/expectation.ts';
import { CURSOR } from '../../extractor/tree/listings/terminal-block.ts';
import { matches } from '../../extractor/verify/compare.ts';
import { Screen } from '../../extractor/verify/programs/screen.ts';
import { linesMatch } from '../../extractor/verify/session/expectation.ts';
import { normaliseActual } from '../../extractor/verify/session/shell-messages.ts';
import { REST_MS } from '../../site/scripts/terminal/emulator.ts';
import { typeRecipe } from '../../site/scripts/terminal/typist.ts';
import { EMULATOR_ENV, EMULATOR_IMAGE } from '../support/emulator.ts';
import { testWith } from '../support/environment.ts';
import { corpusManuals } from '../support/manuals.ts';

const SIZE = Number(process.env.TRUEMAN_EMULATOR_SAMPLE ?? 3);
const SEED = Number(process.env.TRUEMAN_EMULATOR_SEED ?? 1);
const BASH = { name: 'bash', argv: ['bash'] };

async function eventually(isSo: () => unknown) {
  for (let tries = 0; tries < 600; tries++) if (await setTimeout(50).then(isSo)) return true;
  return false;
}

/** The example on a terminal, typed by the page's own typist. */
async function open(machine, { script, columns, rows }) {
  const terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  const screen = new Screen(columns, rows, (answer) => guest.send(answer));
  const bytes: number[] = [];
  const state = { hasEnded: false };
  const guest = await startGuest(machine, script, {
    output(byte) {
      bytes.push(byte);
      for (const each of [terminal, screen]) each.write(Uint8Array.of(byte));
    },
    exit: () => Object.assign(state, { hasEnded: true }),
  });
  await eventually(() => bytes.length > 0);
  const type = (typing) => typeRecipe({ ...guest, typing, restMs: REST_MS }, terminal, new AbortController().signal);
  return { ...guest, type, screen, state, output: () => Buffer.from(bytes).toString() };
}

/** Whether the output has each command under a prompt, and the lines that the block shows for them. */
function showsTranscript(output: string, { transcript, arg0 }, hasEnded: boolean) {
  const sinceClearing = output.slice(output.indexOf('\x1b[3J') + '\x1b[3J'.length);
  let rest = sinceClearing.replaceAll('\x1b[?2004h', '').replaceAll('\x1b[?2004l\r', '').replaceAll('\r\n', '\n');
  if (!hasEnded && !rest.endsWith('$ ')) return false;
  rest = hasEnded ? rest.replace(/exit\n$/, '') : rest.slice(0, -'$ '.length);
  const echoes = transcript.steps.map(({ command }) => `$ ${command.replaceAll('\n', '\n> ')}\n`);
  let expected: string[] = [];
  for (const [index, { shown }] of transcript.steps.entries()) {
    if (!rest.startsWith(echoes[index])) return false;
    rest = rest.slice(echoes[index].length);
    const end = index + 1 < echoes.length ? rest.indexOf(echoes[index + 1]) : rest.length;
    const actual = normaliseActual(rest.slice(0, end), BASH, arg0 ?? '../session', arg0 !== undefined);
    rest = rest.slice(end);
    const { output: lines, spacing, status } = expectationOf(shown);
    expected.push(...lines);
    const readings = [expected, [...expected, ...spacing], [...expected, `[${status}]`]];
    if (readings.some((each) => linesMatch(each, actual, BASH))) expected = [];
    // Commands that must follow each other directly are shown together, above all their output.
    else if (actual !== '') return false;
  }
  return expected.length === 0;
}

const loosened = (lines: string[]) => lines.map((line) => `${line.replace(/[ \t]+/g, ' ').trimEnd()}\n`).join('');

async function showsEachScreen(shell, steps, typing) {
  let startLine = 0;
  for (const step of steps) {
    await shell.type(typing.splice(0, Math.max(1, step.bursts.length)));
    const expected = expectedScreen(step).filter((line) => line !== TOP_OF_SCREEN && !/^\[exit.*\]$/.test(line));
    const isShown = await eventually(async () => {
      const { lines, cursorLine, topLine } = await shell.screen.text();
      const shown = lines.slice(step.screen[0] === TOP_OF_SCREEN ? topLine : Math.min(startLine, cursorLine));
      const actual = shell.state.hasEnded ? shown.filter((line) => line !== CURSOR) : shown;
      return matches(loosened(expected), loosened(actual));
    });
    if (!isShown) return false;
    startLine = (await shell.screen.text()).cursorLine;
  }
  return true;
}

testWith('corpus', EMULATOR_IMAGE)(
  `each of ${SIZE} additions gives its verified output in the emulator, or has no button`,
  async () => {
    const image = await emulatorImage({ env: EMULATOR_ENV });
    const machine = { bytes: new Uint8Array(gunzipSync(image.saved)).buffer, stateAt: image.stateAt };
    const manuals = await corpusManuals('bash@5.2', 'readline@8.2', 'history@8.2');
    const checks = collectChecks(manuals, { diagnostics: new Diagnostics() });
    const additions = checks.filter(({ kind, erratum }) => kind === 'addition' && !erratum);
    const examples = examplesFor(image, additions);
    expect(examples.size / additions.length).toBeGreaterThan(0.8);

    const [sample] = fc.sample(fc.shuffledSubarray(additions, { minLength: SIZE, maxLength: SIZE }), {
      seed: SEED,
      numRuns: 1,
    });
    const offered = sample.filter((check) => examples.has(checkAnchor(check)));
    const wrong = [];
    for (const check of offered) {
      const { task, file, line } = check;
      const { typing, ...example } = examples.get(checkAnchor(check));
      const shell = await open(machine, example);
      const isRight = task.terminal
        ? await showsEachScreen(shell, task.terminal.steps, [...typing])
        : await shell
            .type(typing)
            .then(() => eventually(() => showsTranscript(shell.output(), task, shell.state.hasEnded)));
      await shell.stop();
      if (task.transcript) {
        const steps = task.transcript.steps.map((step) => ({ ...step, shown: ['never printed', ...step.shown] }));
        expect(showsTranscript(shell.output(), { ...task, transcript: { steps } }, shell.state.hasEnded)).toBe(false);
      }
      if (!isRight) wrong.push(`${file}:${line}\n${stripVTControlCharacters(shell.output())}`);
    }
    console.log(`${examples.size} of ${additions.length} additions have a button, and ${offered.length} of the sample`);
    expect(offered.length).toBeGreaterThan(0);
    expect(wrong).toEqual([]);
  },
  60_000 * (2 + SIZE),
);
