/** The blocks that Markdown's dialects add, as constructs of remark's tokenizer. */
import type { Nodes, Parent, RootContent } from 'mdast';
import type { CompileContext, Extension as TreeExtension } from 'mdast-util-from-markdown';
import { blankLine } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import type { Code, Construct, Effects, Extension, State, Token, TokenizeContext } from 'micromark-util-types';

/** A line that holds the indented blocks below it: `!!! note`, `=== "Tab"`, `:field:`, or the `:` of a definition. */
export interface Hanging extends Parent {
  type: 'hanging';
  opening: string;
  children: RootContent[];
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    hanging: 'hanging';
    hangingOpening: 'hangingOpening';
    hangingIndent: 'hangingIndent';
    markerLine: 'markerLine';
    colonFence: 'colonFence';
    colonFenceLine: 'colonFenceLine';
  }
  interface ContainerState {
    hangingIndent?: number;
    /** The next line that is not blank sets the indent, if it is indented at all. */
    isIndentOpen?: boolean;
  }
}

export const ADMONITION = /^(!!!|\?\?\?\+?) *([a-z][\w-]*)(?:[ \t]+(\S.*))?$/i;
export const TAB = /^===[!+]{0,2} +"(.*)"$/;
export const FIELD = /^:([^:\s][^:]*):$/;
const COLON_MARKER = /^:{3,}(?:[ \t]*[\w{].*)?$/;
export const LABEL = /^\(([^()\s][^()]*)\)=$/;
const COLON_FENCE = /^(:{3,})[ \t]*\{[a-z][\w:+-]*\}/i;
const INDENT = 4;

/** micromark gives the end of the text as `null`, and line ends as codes below that of a tab. */
function endsLine(code: Code): boolean {
  return code === null || code < -2;
}

function isSpace(code: Code): boolean {
  return code === 32 || code === -1 || code === -2;
}

/** Takes the rest of the line as one token, and goes on with its text. */
function restOfLine(
  context: TokenizeContext,
  effects: Effects,
  type: Token['type'],
  then: (text: string) => State,
): State {
  const inside: State = (code) => {
    if (endsLine(code)) return then(context.sliceSerialize(effects.exit(type)).trimEnd())(code);
    effects.consume(code);
    return inside;
  };
  return (code) => {
    if (endsLine(code)) return then('')(code);
    effects.enter(type);
    return inside(code);
  };
}

function widthOfLast(context: TokenizeContext, type: Token['type']): number {
  const token = context.events.at(-1)?.[1];
  return token?.type === type ? context.sliceSerialize(token, true).length : 0;
}

/** `open` reads the opening, and tells by how much the lines that belong to it are indented. */
function hanging(
  open: (context: TokenizeContext, effects: Effects, accept: (indent: number) => State, nok: State) => State,
): Construct {
  return {
    tokenize(effects, ok, nok) {
      const margin = widthOfLast(this, 'linePrefix');
      const accept = (indent: number): State => {
        if (this.containerState) this.containerState.hangingIndent = margin + indent;
        return ok;
      };
      effects.enter('hanging', { _container: true });
      return open(this, effects, accept, nok);
    },
    continuation: {
      tokenize(effects, ok, nok) {
        const indent = this.containerState?.hangingIndent ?? INDENT;
        const indented = (next: State): State => factorySpace(effects, next, 'hangingIndent', indent + 1);
        // Where there is no indent of its own, the last token is that of a container around this one.
        const before = this.events.length;
        const whenFull: State = (code) =>
          (this.events.length > before && widthOfLast(this, 'hangingIndent') === indent ? ok : nok)(code);
        const state = this.containerState;
        const adopt: State = (code) => {
          const width = this.events.length > before ? widthOfLast(this, 'hangingIndent') : 0;
          if (width < indent) return nok(code);
          Object.assign(state ?? {}, { hangingIndent: width, isIndentOpen: false });
          return ok(code);
        };
        const filled = state?.isIndentOpen ? factorySpace(effects, adopt, 'hangingIndent') : indented(whenFull);
        return effects.check(blankLine, indented(ok), filled);
      },
    },
    exit: (effects) => void effects.exit('hanging'),
  };
}

const titled = hanging((context, effects, accept, nok) =>
  restOfLine(context, effects, 'hangingOpening', (text) =>
    ADMONITION.test(text) || TAB.test(text) ? accept(INDENT) : nok,
  ),
);

const definition = hanging((context, effects, accept, nok) => (marker) => {
  // At the margin and before one space, a tilde is more likely to mean "about".
  const least = marker === 126 && context.now().column === 1 ? 3 : 2;
  let width = 1;
  const spaces: State = (code) => {
    if (isSpace(code) && width < INDENT) {
      width++;
      effects.consume(code);
      return spaces;
    }
    effects.exit('hangingOpening');
    return (width >= least && !endsLine(code) ? accept(width) : nok)(code);
  };
  effects.enter('hangingOpening');
  effects.consume(marker);
  return spaces;
});

const field = hanging((context, effects, accept, nok) => (colon) => {
  if (context.interrupt) return nok(colon);
  const after: State = (code) => {
    const opening = context.sliceSerialize(effects.exit('hangingOpening'));
    if (!FIELD.test(opening) || !(isSpace(code) || endsLine(code))) return nok(code);
    if (context.containerState) context.containerState.isIndentOpen = true;
    return factorySpace(effects, accept(1), 'hangingIndent')(code);
  };
  const name: State = (code) => {
    if (endsLine(code)) return nok(code);
    effects.consume(code);
    return code === colon ? after : name;
  };
  effects.enter('hangingOpening');
  effects.consume(colon);
  return name;
});

/** A line that means something by itself: `::: tip`, `:::`, `(label)=`. */
function markerLine(pattern: RegExp): Construct {
  return {
    tokenize(effects, ok, nok) {
      return restOfLine(this, effects, 'markerLine', (text) => (pattern.test(text) ? ok : nok));
    },
  };
}

/** A line end, if the next line is still inside the lists and quotations that are open. */
const nextLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      if (code === null) return nok(code);
      effects.enter('lineEnding');
      effects.consume(code);
      effects.exit('lineEnding');
      return (next) => (this.parser.lazy[this.now().line] ? nok : ok)(next);
    };
  },
};

/** MyST's `:::{name}`, whose content is left unparsed, as that of a fence of backquotes is. */
const colonFence: Construct = {
  concrete: true,
  tokenize(effects, ok, nok) {
    let length = 0;
    const end: State = (code) => {
      effects.exit('colonFence');
      return ok(code);
    };
    const line: State = restOfLine(this, effects, 'colonFenceLine', (text) => (closes(text, length) ? end : more));
    const more: State = (code) => effects.attempt(nextLine, line, end)(code);
    effects.enter('colonFence');
    return restOfLine(this, effects, 'colonFenceLine', (text) => {
      length = COLON_FENCE.exec(text)?.[1]?.length ?? 0;
      if (length === 0) return nok;
      return this.interrupt ? ok : more;
    });
  },
};

function closes(line: string, length: number): boolean {
  return (/^ {0,3}(:+)\s*$/.exec(line)?.[1]?.length ?? 0) >= length;
}

function byFirstCharacter<Value>(table: Record<string, Value>): Record<number, Value> {
  return Object.fromEntries(Object.entries(table).map(([character, value]) => [character.charCodeAt(0), value]));
}

export const BLOCK_SYNTAX: Extension = {
  document: byFirstCharacter({ '!': titled, '?': titled, '=': titled, ':': definition, '~': definition }),
  flow: byFirstCharacter({
    ':': [colonFence, markerLine(COLON_MARKER)],
    '(': markerLine(LABEL),
  }),
};

/** Fields, comments and block breaks, which are ordinary text outside MyST. */
export const MYST_SYNTAX: Extension = {
  document: byFirstCharacter({ ':': field }),
  flow: byFirstCharacter({ '%': markerLine(/^%/), '+': markerLine(/^\+{3}(?:\s|$)/) }),
};

/** A colon fence being read: its lines, by their distance from the first. */
interface OpenFence {
  lines: string[];
  position: NonNullable<Nodes['position']>;
}

function current<Node>(context: CompileContext): Node {
  return context.stack.at(-1) as Node;
}

function opens(create: (text: () => string) => object) {
  return function (this: CompileContext, token: Token): void {
    this.enter(create(() => this.sliceSerialize(token)) as Nodes, token);
  };
}

function close(this: CompileContext, token: Token): void {
  this.exit(token);
}

export const BLOCK_NODES: TreeExtension = {
  enter: {
    hanging: opens(() => ({ type: 'hanging', children: [] })),
    markerLine: opens((text) => ({ type: 'markerLine', value: text().trimEnd() })),
    colonFence: opens(() => ({ type: 'code', lines: [] })),
  },
  exit: {
    hanging: close,
    markerLine: close,
    hangingOpening(token) {
      current<Hanging>(this).opening = this.sliceSerialize(token).trimEnd();
    },
    colonFenceLine(token) {
      const { lines, position } = current<OpenFence>(this);
      lines[token.start.line - position.start.line] = this.sliceSerialize(token);
    },
    colonFence(token) {
      const fence = current<OpenFence>(this);
      const [opening = '', ...lines] = Array.from(fence.lines, (line) => line ?? '');
      const [, colons = '', lang, meta] = /^(:+)\s*(\{.*?\})(.*)/.exec(opening) ?? [];
      if (closes(lines.at(-1) ?? '', colons.length)) lines.pop();
      Object.assign(fence, { lines: undefined, lang, meta: meta?.trim(), value: lines.join('\n'), hasColons: true });
      this.exit(token);
    },
  },
};
