import { commonOf, expectationOf, sourceOf } from '../../checks/programs/index.ts';
import type { Plan, ProgramGoal } from '../../checks/programs/task.ts';
import { decodeEscapes, type InputrcLine, parseInputrc } from '../../tree/listings/inputrc.ts';
import { decodeOutput } from '../compare.ts';
import type { RunContext, Shell } from '../context.ts';
import type { Finding } from '../result.ts';
import type { Files } from '../sandbox/index.ts';
import { type Bench, INPUTRC_FILE } from './program.ts';
import type { Runner } from './runner.ts';
import { playInShell } from './shell-terminal.ts';

type InputrcTask = Plan & Pick<ProgramGoal, 'terminal'> & { text: string };
type KeyLine = Extract<InputrcLine, { kind: 'binding' }>;
type SetLine = Extract<InputrcLine, { kind: 'setting' }>;

/** A line that Readline obeyed. `prefix` leads from `keymap` to the one that was current, such as `emacs-meta`. */
interface Obeyed {
  line: KeyLine | SetLine;
  keymap: InputrcLine[];
  prefix: string;
}

const SEPARATOR = '== trueman ==';
const NO_BIND_STATUS = 90;
const MARK = '\x1e';
/** Before version 6.3, Readline sends this to an xterm as soon as it starts. */
const META_KEY_ON = '\x1b[?1034h';

/** The first load is for Readline's complaints, with the block's own line numbers. */
const READ_BACK = `
set -o emacs; bind -l > /dev/null 2>&1 || exit ${NO_BIND_STATUS}
(cd ../tmp && bind -f inputrc) 2>&1; echo '${SEPARATOR}'
bind -f ../tmp/marked; bind -v
for keymap in emacs vi-insert vi-command; do echo '${SEPARATOR}'; bind -m $keymap -p; bind -m $keymap -s; done
`;

const SYNONYMS: ReadonlyMap<string, string[]> = new Map([
  ['on', ['', '1']],
  ['off', ['0']],
  ['none', ['off']],
  ['audible', ['', 'on']],
]);

/** Binding a marker before each line makes Readline itself tell which lines it obeys, and in which keymap. */
function marked(lines: InputrcLine[]): string {
  return lines.map(({ text }, index) => `"\\C-^${index};": "mark"\n${text}\n`).join('');
}

function obeyedLines(lines: InputrcLine[], keymaps: InputrcLine[][]): Obeyed[] {
  const obeyed: Obeyed[] = [];
  for (const keymap of keymaps) {
    for (const listed of keymap) {
      const [prefix = '', mark = ''] = listed.kind === 'binding' ? listed.keys.split(MARK) : [];
      const index = Number(/^(\d+);$/.exec(mark)?.[1]);
      const line = lines[index];
      if (line?.kind === 'binding' || line?.kind === 'setting') obeyed[index] = { line, keymap, prefix };
    }
  }
  return obeyed.filter(Boolean);
}

/** Of the lines that set one variable or bind one key, only the last can be read back. */
function lasting(obeyed: Obeyed[], keymaps: InputrcLine[][]): Obeyed[] {
  const target = ({ line, keymap, prefix }: Obeyed): string =>
    line.kind === 'setting' ? line.name : `${keymaps.indexOf(keymap)} ${prefix}${line.keys}`;
  return [...new Map(obeyed.map((item) => [target(item), item])).values()];
}

/** The line as Readline has it: the same text if it holds, and undefined if Readline does not list such a thing. */
function settingFound(line: SetLine, variables: InputrcLine[]): string | undefined {
  const listed = variables.find((other): other is SetLine => other.kind === 'setting' && other.name === line.name);
  // The keymap shows in where the bindings after it went.
  if (!listed || line.name === 'keymap') return undefined;
  const plain = (value: string): string => decodeEscapes(value.replace(/^"(.*)"$/, '$1').trim()).toLowerCase();
  const accepted = [plain(listed.value), ...(SYNONYMS.get(listed.value) ?? [])];
  const written = [line.value, line.value.split(/\s/)[0] ?? ''];
  return written.some((value) => accepted.includes(plain(value))) ? line.text : listed.text;
}

function bindingFound(line: KeyLine, { keymap, prefix }: Obeyed): string {
  // A key that also starts a longer sequence is listed with a NUL after it.
  const spellings = [prefix + line.keys, `${prefix}${line.keys}\0`];
  const listed = keymap.filter((other): other is KeyLine => other.kind === 'binding' && spellings.includes(other.keys));
  const holds = listed.some(({ action }) => action.kind === line.action.kind && action.value === line.action.value);
  return holds ? line.text : (listed[0]?.text ?? `# not bound: ${line.text}`);
}

function shown(lines: readonly string[]): string {
  return decodeOutput(Buffer.from(`${lines.join('\n')}\n`, 'latin1'));
}

function compare(lines: InputrcLine[], listing: string): Finding {
  const [complaints = '', ...sections] = listing.split(`${SEPARATOR}\n`);
  if (complaints.trim())
    return { status: 'failed', reason: 'Readline complains about it', actual: shown([complaints.trim()]) };
  const [variables = [], ...keymaps] = sections.map(parseInputrc);
  const pairs = lasting(obeyedLines(lines, keymaps), keymaps).flatMap((obeyed) => {
    const { line } = obeyed;
    const found = line.kind === 'setting' ? settingFound(line, variables) : bindingFound(line, obeyed);
    return found === undefined ? [] : [{ written: line.text, found }];
  });
  const wrong = pairs.filter(({ written, found }) => written !== found);
  if (wrong.length === 0) return { status: pairs.length > 0 ? 'verified' : 'ran' };
  return {
    status: 'failed',
    reason: 'Readline lists other settings or bindings',
    expected: shown(wrong.map(({ written }) => written)),
    actual: shown(wrong.map(({ found }) => found)),
  };
}

/** Readline deals in bytes, and lists a macro's as they are, so each is read as one character. */
function linesOf({ text }: InputrcTask): InputrcLine[] {
  return parseInputrc(Buffer.from(text).toString('latin1'));
}

function inputrcFiles(task: InputrcTask): Files {
  const files = { '../tmp/inputrc': task.text, '../tmp/marked': Buffer.from(marked(linesOf(task)), 'latin1') };
  return { ...files, '../tmp/empty': '', [INPUTRC_FILE]: task.text };
}

async function readBack({ workspace, env, seconds }: Bench, lines: InputrcLine[], shell: Shell): Promise<Finding> {
  const options = { env: { TERM: 'xterm', ...env, INPUTRC: '../tmp/empty' }, limits: { seconds } };
  const { status, stdout, exceeded } = await workspace.run([...shell.argv, '-c', READ_BACK], options);
  if (exceeded) return { status: 'failed', reason: exceeded };
  const listing = stdout.toString('latin1').replaceAll(META_KEY_ON, '');
  if (status === NO_BIND_STATUS || !listing.includes(SEPARATOR)) {
    return { status: 'skipped', reason: `needs the bind builtin, which ${shell.name} lacks: install bash` };
  }
  const finding = compare(lines, listing);
  const malformed = lines.find(({ kind }) => kind === 'malformed');
  if (finding.status === 'failed' || !malformed) return finding;
  return { status: 'failed', reason: 'a line is no setting, binding or directive', actual: shown([malformed.text]) };
}

async function runInputrc(bench: Bench, task: InputrcTask, context: RunContext): Promise<Finding> {
  const finding = await readBack(bench, linesOf(task), context.shell);
  if (!task.terminal || finding.status === 'failed' || finding.status === 'skipped') return finding;
  return playInShell(bench, task.terminal, context);
}

export const inputrcRunner: Runner<InputrcTask> = {
  languages: ['inputrc'],
  plan: (block) => ({ ...commonOf(block), text: sourceOf(block).text, terminal: expectationOf(block, '#').terminal }),
  files: inputrcFiles,
  run: runInputrc,
  demonstrate: ({ text, terminal }) => ({ files: { [INPUTRC_FILE]: text }, terminal }),
};
