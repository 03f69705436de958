import { guessProgramLanguage } from './guess.ts';
import type { Listing } from './listing.ts';
import { parseTranscript, type Transcript } from './transcript.ts';

export type Classification =
  | { kind: 'transcript'; transcript: Transcript }
  | { kind: 'script'; isGuess: boolean }
  | { kind: 'program'; language: string; isGuess: boolean }
  | { kind: 'synopsis' | 'output' | 'other'; reason: string };

const TRANSCRIPT_LANGUAGES = new Set(['console', 'shell-session', 'shellsession', 'sh-session', 'bash-session']);
const SCRIPT_LANGUAGES = new Set(['sh', 'bash', 'shell', 'shellscript', 'shell-script']);

const SYNOPSIS: Classification = { kind: 'synopsis', reason: 'a synopsis: it has placeholders to fill in' };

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

function isSynopsis({ text, placeholderLines }: Listing): boolean {
  return placeholderLines.size > 0 || SYNOPSIS_NOTATION.test(withoutQuotedText(text));
}

function asTranscript(listing: Listing, transcript: Transcript): Classification {
  if (listing.placeholderLines.size === 0) return { kind: 'transcript', transcript };
  return { kind: 'synopsis', reason: 'a transcript with placeholders to fill in' };
}

function guess(listing: Listing): Classification {
  const { text } = listing;
  if (listing.placeholderLines.size > 0) return SYNOPSIS;
  const language = guessProgramLanguage(text);
  if (language !== undefined) return { kind: 'program', language, isGuess: true };
  if (isSynopsis(listing)) return SYNOPSIS;
  const firstLine = text.split('\n').find((line) => !/^\s*(#|$)/.test(line));
  if (firstLine === undefined) return { kind: 'other', reason: 'it holds no command' };
  if (MAKEFILE.test(text)) return { kind: 'other', reason: 'a makefile or settings, for which there is no runner' };
  if (/^#!(?!.*\b(?:ba)?sh\b)/.test(text)) return { kind: 'other', reason: 'a script for another interpreter' };
  if (COMMAND_START.test(firstLine.trimStart())) return { kind: 'script', isGuess: true };
  return { kind: 'output', reason: 'sample output or a fragment: it starts with no command' };
}

/** What a block is. `stated` is the language that a binding gives it, which is taken at its word. */
export function classify(listing: Listing, stated?: string): Classification {
  const language = stated ?? listing.language;
  const isTranscript = TRANSCRIPT_LANGUAGES.has(language ?? '');
  const isScript = SCRIPT_LANGUAGES.has(language ?? '');
  if (language !== undefined && !isTranscript && !isScript) return { kind: 'program', language, isGuess: false };
  const transcript = parseTranscript(listing.text, isTranscript);
  if (transcript) return stated ? { kind: 'transcript', transcript } : asTranscript(listing, transcript);
  if (isTranscript) return { kind: 'output', reason: 'sample output: it does not start with a prompt and a command' };
  if (!isScript) return guess(listing);
  return stated === undefined && isSynopsis(listing) ? SYNOPSIS : { kind: 'script', isGuess: false };
}
