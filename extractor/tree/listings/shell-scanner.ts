interface HereDocument {
  delimiter: string;
  stripsTabs: boolean;
}

const CLOSING_WORDS: ReadonlyMap<string, string> = new Map([
  ['if', 'fi'],
  ['case', 'esac'],
  ['for', 'done'],
  ['select', 'done'],
  ['while', 'done'],
  ['until', 'done'],
  ['{', '}'],
  ['[[', ']]'],
]);

const LEADS_TO_COMMAND = new Set(['if', 'then', 'elif', 'else', 'while', 'until', 'do', '{', '!', 'time', 'coproc']);

/** What closes each kind of quoting and nesting. `$'` and `${` stand for themselves, as `'` and `}` are taken. */
const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["'", "'"],
  ["$'", "$'"],
  ['"', '"'],
  ['`', '`'],
  ['${', '${'],
  ['$(', ')'],
  ['(', ')'],
  ['$((', '))'],
  ['((', '))'],
]);

const QUOTED_TOKEN = /\\.?|\$\(\(|\$[({]|[^\\$`"'}]+|./sy;
const BARE_TOKEN =
  /\\.?|\s+|\$?\(\(|\$[({']|\( *\)|<<<|<<-?\s*(?:'[^']*'|"[^"]*"|\\.|[^\s;&|<>()'"\\])+|&&|\|[|&]?|[^\s\\$`"';&|<>()]+|./sy;

/** Follows shell text line by line, far enough to tell whether a shell would ask for another line. */
export class ShellScanner {
  readonly #open: string[] = [];
  readonly #hereDocuments: HereDocument[] = [];
  #readsHereDocument = false;
  #awaitsMore = false;
  #isEscaped = false;
  #isAssigning = false;
  #atCommand = true;
  #wordsOfFunctionHead = 0;

  get isComplete(): boolean {
    return this.#open.length === 0 && this.#hereDocuments.length === 0 && !this.#awaitsMore && !this.#isEscaped;
  }

  get isInHereDocument(): boolean {
    return this.#readsHereDocument;
  }

  feed(line: string): void {
    const [document] = this.#hereDocuments;
    if (document && this.#readsHereDocument) {
      if ((document.stripsTabs ? line.replace(/^\t+/, '') : line) === document.delimiter) this.#hereDocuments.shift();
      this.#readsHereDocument = this.#hereDocuments.length > 0;
      return;
    }
    this.#isEscaped = false;
    for (let offset = 0; offset < line.length; ) offset = this.#step(line, offset);
    if (this.#isEscaped || this.#isQuoted) return;
    this.#atCommand = true;
    this.#readsHereDocument = this.#hereDocuments.length > 0;
  }

  get #isQuoted(): boolean {
    return ["'", "$'", '"', '`', '${'].includes(this.#open.at(-1) ?? '');
  }

  #step(line: string, offset: number): number {
    if (this.#open.at(-1) === "'") {
      const end = line.indexOf("'", offset);
      if (end >= 0) this.#open.pop();
      return end < 0 ? line.length : end + 1;
    }
    const isQuoted = this.#isQuoted;
    const pattern = isQuoted ? QUOTED_TOKEN : BARE_TOKEN;
    pattern.lastIndex = offset;
    const token = pattern.exec(line)?.[0] ?? line.slice(offset);
    const startsWord = offset === 0 || /[\s;&|()]/.test(line[offset - 1] ?? '');
    if (token === '\\') this.#isEscaped = true;
    else if (isQuoted) this.#quoted(token);
    else if (token.startsWith('#') && startsWord) return line.length;
    else if (token.trim() !== '') this.#bare(token, startsWord);
    return offset + token.length;
  }

  #quoted(token: string): void {
    const inside = this.#open.at(-1);
    const nests = inside === '"' || inside === '${';
    const isPlain = token === '(' || (token === "'" && (inside === '"' || this.#open.at(-2) === '"'));
    if (token === (inside === "$'" ? "'" : inside === '${' ? '}' : inside)) this.#open.pop();
    else if (nests && !isPlain) this.#enter(token);
  }

  #enter(token: string): boolean {
    const closer = CLOSERS.get(token);
    // Two marks, so that `$((a) | b)` and `((a + (b)))` both close.
    if (closer === '))') this.#open.push('))', ')');
    else if (closer !== undefined) this.#open.push(closer);
    return closer !== undefined;
  }

  #bare(token: string, startsWord: boolean): void {
    const inside = this.#open.at(-1);
    const wasAtCommand = this.#atCommand || this.#wordsOfFunctionHead === 1;
    const namesFunction = this.#wordsOfFunctionHead === 2;
    const isEmptyParentheses = /^\( *\)$/.test(token);
    this.#wordsOfFunctionHead = wasAtCommand && token === 'function' ? 2 : namesFunction ? 1 : 0;
    this.#awaitsMore = /^(&&|\|[|&]?)$/.test(token) || namesFunction || (isEmptyParentheses && !this.#isAssigning);
    this.#isAssigning = token.endsWith('=');
    this.#atCommand = /^(\$?\(|[;&|)])/.test(token) || (wasAtCommand && LEADS_TO_COMMAND.has(token));
    if (this.#enter(token)) return;
    if (token === ')') {
      if (inside === ')' || inside === '))') this.#open.pop();
    } else if (/^<<[^<]/.test(token)) {
      if (!this.#open.slice(-8).includes('))')) this.#expectHereDocument(token);
    } else if (startsWord && token === inside && (wasAtCommand || token === ']]' || token === 'esac')) {
      this.#open.pop();
      this.#atCommand = true;
    } else if (startsWord && wasAtCommand && inside !== ']]') {
      const closer = CLOSING_WORDS.get(token);
      if (closer !== undefined) this.#open.push(closer);
    }
  }

  #expectHereDocument(token: string): void {
    const delimiter = token.replace(/^<<-?\s*/, '').replace(/['"\\]/g, '');
    this.#hereDocuments.push({ delimiter, stripsTabs: token.startsWith('<<-') });
  }
}
