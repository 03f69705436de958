import { text, VERSION_TITLES, type VersionKind, versionNote } from '../../sphinx/nodes.ts';
import { startOf } from '../blocks/starts.ts';
import { type Region, restOf, takeWords } from '../lines.ts';
import { addBlock, type Directive, DirectiveFault, type Directives } from './directive.ts';
import { ANY, COMMON } from './options.ts';

const OPTIONS = { ...COMMON, collapsible: ANY };

function titled(kind: string, title = kind.charAt(0).toUpperCase() + kind.slice(1)): Directive {
  return {
    options: OPTIONS,
    content: 'required',
    run: (call) =>
      addBlock(call, { type: 'admonition', kind, title: [text(title)], children: call.document.blocks(call.content) }),
  };
}

/** To Sphinx the lines right below the version are one paragraph, however they are indented. */
function withOpeningAsProse({ lines, margin }: Region): Region {
  const end = lines.findIndex(({ text }) => text === '' || startOf(text) !== undefined);
  return { lines: lines.map((line, index) => (end < 0 || index < end ? restOf(line, 0, margin) : line)), margin };
}

function versionDirective(kind: VersionKind): Directive {
  return {
    content: 'optional',
    run(call) {
      const { words, rest } = takeWords(call.content, 1);
      if (words[0] === undefined) throw new DirectiveFault('a version must follow "::"');
      addBlock(call, versionNote(kind, words[0], call.document.blocks(withOpeningAsProse(rest))));
    },
  };
}

const KINDS = ['attention', 'caution', 'danger', 'error', 'hint', 'important', 'note', 'tip', 'warning'];

export const ADMONITIONS: Directives = {
  ...Object.fromEntries(KINDS.map((kind) => [kind, titled(kind)])),
  admonition: {
    argument: 'required',
    options: OPTIONS,
    content: 'required',
    run(call) {
      const { document, argument, line, content } = call;
      const title = document.inline(argument, line);
      addBlock(call, { type: 'admonition', kind: 'admonition', title, children: document.blocks(content) });
    },
  },
};

export const SPHINX_ADMONITIONS: Directives = {
  ...Object.fromEntries(Object.keys(VERSION_TITLES).map((kind) => [kind, versionDirective(kind as VersionKind)])),
  seealso: titled('seealso', 'See also'),
  todo: titled('todo', 'To do'),
};
