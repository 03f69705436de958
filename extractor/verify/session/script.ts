/**
 * A session is one script file: the commands, with a marker after each that reports its status in the output. A
 * hidden marker runs in a subshell with its own output closed, and ends with the status that it found, so that `$?`, `$_`,
 * `set -x`, `set -e` and traps are as the command left them.
 */
import { randomBytes } from 'node:crypto';
import type { Subject } from '../../checks/version.ts';
import { fedWith, isUnfinished } from '../../tree/listings/transcript.ts';

export const TOKEN = `trueman${randomBytes(8).toString('hex')}`;

export interface SessionCommand {
  text: string;
  /** Whether its own exit status must be known. */
  needsStatus: boolean;
  /** Lines for its standard input. */
  input?: string[];
  separatesErrors?: boolean;
  /** Set if it opens a block that has this time limit of its own. */
  seconds?: number;
}

/** After a command's output: that it read none of its input, and that its error output follows. */
export const UNREAD = `${TOKEN}-unread\n`;
export const ERRORS = `${TOKEN}-errors\n`;

const ERRORS_FILE = 'trueman_errors';

/** The command with its input, and with what reports on its streams. Only builtins are sure to be there. */
function withStreams({ text, input, separatesErrors }: SessionCommand): string {
  if ((!input && !separatesErrors) || isUnfinished(text)) return text;
  const unread = `n=0; while read -r l; do n=$((n+1)); done; [ $n -lt ${input?.length} ] || echo ${UNREAD}`;
  const errors = `echo ${ERRORS}while IFS= read -r l || [ -n "$l" ]; do printf '%s\\n' "$l"; done < "$${ERRORS_FILE}"\n`;
  const report = `( s=$?; ${input?.length ? unread : ''}${separatesErrors ? errors : ''}exit $s )`;
  const whole = `{ ${text}\n}${separatesErrors ? ` 2>| "$${ERRORS_FILE}"` : ''}; ${report}`;
  return input ? fedWith(whole, input) : whole;
}

interface SessionScript {
  text: string;
  /** The descriptor that markers are written to. */
  descriptor: number;
  /** For each command, whether a marker follows it. */
  marked: boolean[];
}

/** What would show a marker even so: the last pipeline's statuses, and from its first mention on, the rest. */
const SEES_LAST_MARKER = /PIPESTATUS|pipestatus/;
const SEES_ALL_MARKERS = /\btrap\b.*CHLD|XTRACEFD|-\w*o +history\b|\bset +-\w*T|functrace|extdebug/;

/** Without any of these, nothing in a session can tell a plain `echo` between its commands, or get in its way. */
const NOTICES_PLAIN_ECHO = [
  /\$\{?[#!]?[?_]|\$\{!|\b_\b|\bstatus\b|\bBASH_|\bENV\b/,
  /\b(?:set|shopt|setopt|trap|exit|return|alias|enable|function|declare|typeset|ulimit)\b|\(\s*\)/,
  /\b(?:eval|source)\b|(?:^|[\s;&|(])\.\s|(?:^|[\n;&|(])\s*["'$`\\]/,
];

/** Matches a marker's own text, which `set -v` prints. */
export const MARKER_SOURCE = new RegExp(String.raw`(?:\( \\set -- |\{ \\echo )[^\n]{0,60}${TOKEN}[^\n]*\n`, 'g');

/** The command that writes the marker after the command at `index`. `status` expands to that command's status. */
type Announce = (index: number, status: string) => string;

const announceStatus: Announce = (index, status) => String.raw`\echo "${TOKEN}:${index}:${status}"`;

/** Spares a process, which is a good part of what a simple command costs. */
function plainMarker(index: number, descriptor: number, announce: Announce): string {
  return `{ ${announce(index, '$?')} >&${descriptor}; } 2>&-`;
}

function hiddenMarker(index: number, descriptor: number, announce: Announce): string {
  const report = String.raw`\set -- "$?"; \unset -f echo exit; ${announce(index, '$1')} >&${descriptor}; \exit "$1"`;
  // Before `&&`, a failure sets off neither `set -e` nor the ERR trap. A loop over nothing leaves no trace.
  return `( ${report} ) >&- 2>&- && for trueman in; do :; done`;
}

/** A pipe or a list that is left open would take the marker for its last command, and all would seem well. */
function closed(text: string): string {
  return /(?:\||&&)\s*$/.test(text) && isUnfinished(text) ? `${text}\n)` : text;
}

/** Some shells have no descriptor above 9. */
function unusedDescriptor(text: string): number {
  const isUsed = (descriptor: number): boolean => new RegExp(`\\b${descriptor}[<>]|[<>]& *${descriptor}\\b`).test(text);
  return [9, 8, 7, 6, 5, 4, 3].find((descriptor) => !isUsed(descriptor)) ?? 9;
}

/** At a prompt an alias works, and in a bash script only by an option. One who minds the option is left to set it. */
function aliasesAsAtPrompt(text: string, shell: Subject): string {
  const isWanted = shell.name === 'bash' && /\balias +[\w.-]+=/.test(text) && !/\b(?:shopt|BASHOPTS)\b/.test(text);
  return isWanted ? 'shopt -s expand_aliases\n' : '';
}

export function sessionScript(
  written: readonly SessionCommand[],
  shell: Subject,
  announce = announceStatus,
): SessionScript {
  const commands = written.map((command) => ({ ...command, text: withStreams(command) }));
  const start = commands.some(({ separatesErrors }) => separatesErrors) ? `${ERRORS_FILE}=$PWD/../tmp/.errors\n` : '';
  const all = commands.map(({ text }) => text).join('\n');
  const descriptor = unusedDescriptor(all);
  const firstToSeeAll = commands.findIndex(({ text }) => SEES_ALL_MARKERS.test(text));
  const marked = commands.map(({ needsStatus }, index) => {
    const next = commands[index + 1];
    if (needsStatus || !next) return true;
    return !SEES_LAST_MARKER.test(next.text) && !(firstToSeeAll >= 0 && index >= firstToSeeAll);
  });
  const isPlain = ({ text }: SessionCommand): boolean =>
    !NOTICES_PLAIN_ECHO.some((sign) => sign.test(text)) && !isUnfinished(text);
  const marker = commands.every(isPlain) ? plainMarker : hiddenMarker;
  const lines = commands.flatMap(({ text }, index) =>
    marked[index] ? [closed(text), marker(index, descriptor, announce)] : [closed(text)],
  );
  return { text: `${start}${aliasesAsAtPrompt(all, shell)}${lines.join('\n')}\n`, descriptor, marked };
}
