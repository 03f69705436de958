import type { Block, Image, Inline } from '../../../tree/nodes.ts';
import { destinationOf } from '../inline/destination.ts';
import { classNames, joinAddress, markEscapes } from '../names.ts';
import { addBlock, type Call, type Directive, DirectiveFault, type Directives, hasContent } from './directive.ts';
import { ANY, CLASSES, COMMON, HORIZONTAL, LENGTH, matching, oneOf, TEXT } from './options.ts';

const OPTIONS = {
  ...COMMON,
  alt: ANY,
  height: LENGTH,
  width: LENGTH,
  scale: matching(/^\d{1,9} *%?$/, 'a percentage'),
  align: oneOf('top', 'middle', 'bottom', 'left', 'center', 'right'),
  loading: oneOf('embed', 'link', 'lazy'),
  target: TEXT,
};

/** What Sphinx's `picture.*` may stand for, best first. */
const EXTENSIONS = ['svg', 'png', 'gif', 'jpg', 'jpeg', 'webp'];

function lengthOf({ options }: Call, side: 'width' | 'height'): string | undefined {
  const [, number, unit] = /^([\d.]+) *(.*)/.exec(options.get(side) ?? '') ?? [];
  return number && `${(Number(number) * Number.parseInt(options.get('scale') ?? '100', 10)) / 100}${unit || 'px'}`;
}

function findPicture({ document, position }: Call, written: string): Pick<Image, 'url' | 'path'> {
  if (/^(?:[a-z][a-z0-9+.-]*:|\/\/)/i.test(written)) return { url: written };
  for (const url of written.endsWith('.*')
    ? EXTENSIONS.map((extension) => written.slice(0, -1) + extension)
    : [written]) {
    const path = document.project.findFile(url, position);
    if (path !== undefined) return { url, path };
  }
  return { url: written };
}

function imageOf(call: Call, defaultAlt?: string): Inline {
  const { document, argument, options, position } = call;
  const image: Image = {
    type: 'image',
    ...findPicture(call, joinAddress(markEscapes(argument))),
    alt: options.get('alt') ?? defaultAlt,
    width: lengthOf(call, 'width'),
    height: lengthOf(call, 'height'),
    position,
  };
  const { url, alias } = destinationOf(markEscapes(options.get('target') ?? ''));
  if (alias !== undefined) return document.targets.refer(alias, [image], position);
  return url === undefined ? image : { type: 'link', url, children: [image], position };
}

function imageBlock(call: Call): Block {
  const align = call.options.get('align');
  if (align && !HORIZONTAL.accepts(align)) throw new DirectiveFault(`:align: must be ${HORIZONTAL.wanted}`);
  return { type: 'paragraph', children: [imageOf(call)], position: call.position };
}

const image: Directive = {
  argument: 'required',
  options: OPTIONS,
  run(call) {
    const block = imageBlock(call);
    const isCentered = call.options.get('align') === 'center';
    addBlock(call, isCentered ? { type: 'container', role: 'center', children: [block] } : block);
  },
  substitute(call, name) {
    if (HORIZONTAL.accepts(call.options.get('align') ?? '') && !call.document.project.usesSphinx) {
      throw new DirectiveFault('in a substitution :align: must be one of top, middle, bottom');
    }
    return { content: [imageOf(call, name)] };
  },
};

const figure: Directive = {
  argument: 'required',
  options: {
    ...OPTIONS,
    figclass: CLASSES,
    figwidth: { accepts: (value) => value === 'image' || LENGTH.accepts(value), wanted: 'a length, or "image"' },
  },
  content: 'optional',
  run(call) {
    const { document, content, options, line } = call;
    const picture = imageBlock(call);
    const blocks = document.blocks(content);
    const first = blocks.find((block) => block.type !== 'anchor' && block.type !== 'indexTerm');
    if (hasContent(call) && first?.type !== 'paragraph' && (first?.type !== 'comment' || first.value !== '')) {
      document.report('rst-directive', "a figure's content starts with a caption, or with an empty comment", line);
    }
    const rest = blocks.map(
      (block): Block =>
        block === first && block.type === 'paragraph' ? { type: 'caption', children: [block] } : block,
    );
    addBlock(call, {
      type: 'figure',
      classes: classNames(options.get('figclass') ?? ''),
      children: [picture, ...rest],
    });
  },
};

export const IMAGE_DIRECTIVES: Directives = { image, figure };
