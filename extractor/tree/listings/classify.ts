import { promptedTranscript, unpromptedTranscript } from './conventions.ts';
import { describeOtherLanguage, guessProgramLanguage } from './guess.ts';
import { codeOf, type Listing } from './listing.ts';
import { ShellScanner } from './shell-scanner.ts';
import { dialectOf, parseTranscript, type Step, type Transcript } from './transcript.ts';

export type Classification =
  | { kind: 'transcript'; transcript: Transcript; isGuess?: boolean }
  | { kind: 'script'; isGuess: boolean }
  | { kind: 'program'; language: string; isGuess: boolean }
  | { kind: 'synopsis' | 'output' | 'other'; reason: string };

const TRANSCRIPT_LANGUAGES = new Set(['console', 'shell-session', 'shellsession', 'sh-session', 'bash-session']);
const SCRIPT_LANGUAGES = new Set(['sh', 'bash', 'shell', 'shellscript', 'shell-script']);

const SYNOPSIS: Classification = { kind: 'synopsis', reason: 'a synopsis: it has placeholders to fill in' };

const NO_PROMPT: Classification = {
  kind: 'output',
  reason: 'sample output: it does not start with a prompt and a command',
};

/** `[-v]`, `[FILE]...`, `[name ...]` and `<file>`, standing as words of their own. */
const PLACEHOLDERS = [
  /\[(?:--?[A-Za-z][\w|= -]{0,80}|[A-Z_]{3,40}|[\w-]{1,40} ?\.\.\.)\]/,
  /\[[\w-]{1,40}\] ?\.\.\./,
  /<[A-Za-z][\w-]{0,40}>/,
  /[A-Z]{3,40}(?:\.\.\.|…)/,
].map(({ source }) => source);
const SYNOPSIS_NOTATION = new RegExp(String.raw`(?:^|\s)(?:${PLACEHOLDERS.join('|')})(?=\s|\.\.\.|…|$)`, 'm');

const MAKEFILE = /^[^\s#=:][^=:\n]*::?(?: .*)?\n\t|^[\w.-]+ +(?:[:+?!]|::)?= |^(?:ifeq|ifneq|ifdef|ifndef|define) /m;

/** A word that could name a command, or an assignment, a function, a group or a test. */
const COMMAND_START =
  /^(?:[A-Za-z_]\w*(?:\[[^\]]*\])?\+?=|[a-z_./~][\w./+~-]*(?:[\s;(]|$)|[:!{](?: |$)|\(|\[\[? |["$])/;

function withoutQuotedText(text: string): string {
  return text.replace(/'[^'\n]*'|"[^"\n]*"|(?:^| )#.*/gm, '');
}

function hasPlaceholder({ lines }: Listing): boolean {
  return lines.some((line) => line.hasPlaceholder);
}

function isSynopsis(listing: Listing): boolean {
  return hasPlaceholder(listing) || SYNOPSIS_NOTATION.test(withoutQuotedText(codeOf(listing)));
}

/** What the shell takes for syntax: no here-document, quoted text or comment. */
function syntaxOf({ command }: Step): string {
  const scanner = new ShellScanner();
  const lines = command.split('\n').filter((line) => {
    const isText = scanner.isInHereDocument;
    scanner.feed(line);
    return !isText;
  });
  return lines.join('\n').replace(/\\.|'[^']*'|"(?:[^"\\]|\\.)*"|(?<!\S)#.*/g, '_');
}

/** `<name>` as a word, a value or a file's name. */
const NAMED_PLACEHOLDER = /(?<=^|[\s=/:@])<[A-Za-z][\w-]{0,40}(?: [a-z]{1,20}){0,3}>(?=$|[\s.,:;)]|\/(?!dev\/))/gm;

/** In `sort <list> sorted` the brackets are two redirections, if another command writes the file `list`. */
function namesPlaceholder(commands: readonly string[]): boolean {
  const text = commands.join('\n');
  const written = new Set(text.match(/(?<=[\s>]> ?)[\w-]+/g));
  return (text.match(NAMED_PLACEHOLDER) ?? []).some((word) => !written.has(word.slice(1, -1)));
}

/** An ellipsis in place of a command or of arguments. For `echo` it is only text. */
const LEFT_OUT = /(?:^|[|;&])(?! *(?:echo|printf)\b)(?:[^|;&\n]{0,200} )?\.\.\.(?=\s|$)/m;

/** Whether a second prompt stands in a column of its own, with output under it. */
function isSideBySide(step: Step): boolean {
  return /\S {3,}\$ [a-z]/.test(syntaxOf(step)) && step.shown.some((line) => /\S {3,}\S/.test(line));
}

function isDialogue({ steps }: Transcript, { lines }: Listing): boolean {
  const places = steps.flatMap(({ places, shown, offsets, head }) =>
    head === undefined ? (places ?? shown.map((_, index) => (offsets?.shown ?? 0) + index)) : [],
  );
  return places.some((place) => /[>:?)\]*#%] $/.test(lines[place]?.beforeTyped ?? ''));
}

function asTranscript(listing: Listing, transcript: Transcript, isGuess?: boolean): Classification {
  const commands = transcript.steps.map(syntaxOf);
  if (hasPlaceholder(listing) || namesPlaceholder(commands) || commands.some((text) => LEFT_OUT.test(text))) {
    return { kind: 'synopsis', reason: 'a transcript with placeholders to fill in' };
  }
  if (transcript.steps.some(isSideBySide)) return { kind: 'other', reason: 'two transcripts side by side' };
  if (isDialogue(transcript, listing)) {
    return { kind: 'other', reason: "a dialogue at a program's own prompt, which a transcript cannot play" };
  }
  return { kind: 'transcript', transcript, ...(isGuess && { isGuess }) };
}

function guess(listing: Listing): Classification {
  const text = codeOf(listing);
  if (hasPlaceholder(listing)) return SYNOPSIS;
  const language = guessProgramLanguage(listing.text);
  if (language !== undefined) return { kind: 'program', language, isGuess: true };
  const marked = unpromptedTranscript(listing);
  // What a command prints may look like anything.
  const code = marked ? marked.steps.map(({ command }) => command).join('\n') : text;
  if (SYNOPSIS_NOTATION.test(withoutQuotedText(code))) return SYNOPSIS;
  const firstLine = code.split('\n').find((line) => !/^\s*(#|$)/.test(line));
  if (firstLine === undefined) return { kind: 'other', reason: 'it holds no command' };
  if (MAKEFILE.test(code)) return { kind: 'other', reason: 'a makefile or settings, for which there is no runner' };
  if (/^#!(?!.*\b(?:ba)?sh\b)/.test(text)) return { kind: 'other', reason: 'a script for another interpreter' };
  const other = describeOtherLanguage(code, firstLine.trimStart());
  if (other) return { kind: 'other', reason: `${other}, and not shell; checks.language can give it a runner` };
  if (!COMMAND_START.test(firstLine.trimStart())) {
    return { kind: 'output', reason: 'sample output or a fragment: it starts with no command' };
  }
  return marked ? asTranscript(listing, marked, true) : { kind: 'script', isGuess: true };
}

/**
 * What a block is. `stated` is the language that a binding gives it, which is taken at its word. `assumed` is that of
 * a block that has no label and no shell prompt.
 */
export function classify(listing: Listing, stated?: string, assumed?: string): Classification {
  const labelled = stated ?? listing.language;
  const language = labelled ?? assumed?.toLowerCase();
  const dialect = dialectOf(labelled);
  const testCase = dialect && parseTranscript(listing.text, true, { dialect });
  if (testCase) return { kind: 'transcript', transcript: testCase };
  if (dialect) return NO_PROMPT;
  const isTranscript = TRANSCRIPT_LANGUAGES.has(language ?? '');
  const isScript = SCRIPT_LANGUAGES.has(language ?? '');
  const isOther = language !== undefined && !isTranscript && !isScript;
  if (isOther && labelled !== undefined) return { kind: 'program', language, isGuess: false };
  const transcript =
    promptedTranscript(listing, isTranscript) ?? (isScript ? unpromptedTranscript(listing) : undefined);
  if (transcript) return stated ? { kind: 'transcript', transcript } : asTranscript(listing, transcript);
  if (isOther) return hasPlaceholder(listing) ? SYNOPSIS : { kind: 'program', language, isGuess: true };
  if (isTranscript) return NO_PROMPT;
  if (!isScript) return guess(listing);
  return stated === undefined && isSynopsis(listing) ? SYNOPSIS : { kind: 'script', isGuess: false };
}
