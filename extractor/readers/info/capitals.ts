/** What the spelling and the neighbours of a word in capitals say about it. */

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** Abbreviations and constants of computing at large, which are in capitals for their own sake. */
const ABBREVIATIONS = wordSet(
  `ABI ACL AIX AM AMD AND ANSI API ARM ASCII AWK BCD BEL BRE BS BSD CA CD CLI CPU CR CRC CRLF CSS CSV CVS DEL DES DNS
  DOS DVI EBCDIC ELF EOF EOL ERE ESC EUC FAQ FDL FF FIFO FIXME FSF FTP GB GCC GDB GIF GMT GNU GPG GPL GUI HP HTML HTTP HTTPS
  IBM IEC IEEE IO ISO JPEG JPG JSON KB LF LFD LGPL MB MIME MIT MO MS NFS NIS NLS NOT NOTE NUL NULL OK OR PC PCRE PDF PGP
  PHP PM PNG PO POSIX POT RAM RCS README RET RFC RSA SCCS SGML SHA SI SPC SQL SSH SSL TAB TCP TLS TODO UDP UK UNIX US USA USB UTC
  UTF VM VMS VT WARNING XML XOR XPG`,
);

/** Abbreviations that also name arguments: they are metavariables only where a synopsis has them. */
export const ARGUMENT_ABBREVIATIONS = wordSet('GID ID IP OS PID TTY UID URI URL');

const CAPITALS = /(?<![\p{Lu}\p{N}_])\p{Lu}[\p{Lu}\p{N}]*(?:[-_][\p{Lu}\p{N}]+)*/gu;
const ENDING = /^(?:s|es|th|st|nd|rd)?(?![\p{L}\p{N}_])/u;
const NEIGHBOURHOOD = 24;

export interface Capitalised {
  word: string;
  before: string;
  after: string;
  at: number;
}

export function capitalisedIn(text: string): Capitalised[] {
  return Array.from(text.matchAll(CAPITALS), ({ 0: word, index: at }) => ({
    word,
    before: text.slice(Math.max(0, at - NEIGHBOURHOOD), at),
    after: text.slice(at + word.length, at + word.length + NEIGHBOURHOOD),
    at,
  }));
}

export function isAbbreviation(word: string): boolean {
  return word.split('-').every((part) => ABBREVIATIONS.has(part.replace(/\d+$/, '')));
}

/** `HH` or `NNN`, which stand for so many digits. */
export function isDigitPattern(word: string): boolean {
  return /^(?:HH+|NN+)$/.test(word);
}

export function runsIntoWord({ after }: Capitalised): boolean {
  return !ENDING.test(after);
}

function isShouted({ before, after }: Capitalised): boolean {
  if (/\p{Lu}{2}\W{1,2}\p{Lu}{2,}\s$/u.test(before) && !before.slice(-12).includes(',')) return true;
  return /^\s\p{Lu}{2,}\s\p{Lu}{2}/u.test(after) || (/\p{Lu}{2}\s$/u.test(before) && /^\s\p{Lu}{2}/u.test(after));
}

/** A key (`^Z`, `Control-Z`), a conversion (`%S`), an initial, or a part of a name (`X Window`, `C++`). */
function isLetterItself({ word, before, after }: Capitalised): boolean {
  if (!/[A-Z]/.test(word) || /[%^&\\@]$|\p{Lu}\w*-$|\b(?:capital|letter|upper-?case)\s$/u.test(before)) return true;
  if (/^(?:[-/+&']\w|\+\+|\.\w|\.?\s\p{Lu})/u.test(after) && !/^(?:'s|[-+/][\dA-Z]\b)/.test(after)) return true;
  return /^(?:s|es|st|nd|rd)/.test(after) || (/\b(?:\p{Lu}\w+|\p{Lu}\/)\s?$/u.test(before) && word !== 'N');
}

/** Whether a word in prose stands as a metavariable could. */
export function standsAlone(found: Capitalised): boolean {
  const { word, before, after } = found;
  if (runsIntoWord(found) || /^[.&]\w/.test(after) || /[\p{L}$]$|\w&$|\.$(?<!\.\.)|\/\/$/u.test(before)) return false;
  const isSpeltOut = /\p{Lu}\p{Ll}+\s\($/u.test(before) && after.startsWith(')');
  const isQuoted = /[“"]$/.test(before) && /^[.,]?[”"]/.test(after);
  if (isAbbreviation(word) || isSpeltOut || isQuoted || /^\ssignal\b/.test(after) || isShouted(found)) return false;
  return word.length > 1 || !isLetterItself(found);
}

/** `A` and `I` are English, and `C` is a language. */
export function isWordOfOneLetter({ word, before }: Capitalised): boolean {
  return word === 'A' || word === 'I' || (word === 'C' && !/(?:character|char)\s$/.test(before));
}
