import type { Admonition, Block, DefinitionList } from '../../tree/nodes.ts';
import { text, type VersionKind, versionNote } from '../sphinx/nodes.ts';
import { type Handler, plainText, sameFor, type TexCall, type TexTable } from './call.ts';
import { blocksOf, type Item } from './flow.ts';
import { citedTitle, linked, moduleReference, numberedDocument } from './inline.ts';
import { definitionItem } from './lists.ts';

function admonition({ position }: TexCall, kind: string, title: string, children: Block[]): Admonition {
  return { type: 'admonition', kind, title: [text(title)], children, position };
}

function notice(call: TexCall, kind: string, children: Block[]): Admonition {
  return admonition(call, kind, kind.charAt(0).toUpperCase() + kind.slice(1), children);
}

/** The macro supplies the full stop, though some pages type one after it. */
function versionChange(kind: VersionKind): Handler {
  return (call) => {
    const explanation = call.document.convert(call.cursor.optional() ?? []);
    const version = call.string();
    call.cursor.text(/^\./);
    if (/[^.!?]$/.test(plainText(explanation))) explanation.push(text('.'));
    return { ...versionNote(kind, version, blocksOf(explanation)), position: call.position };
  };
}

/** One item of a `seealso`: what to see, and then why. */
function pointer(subject: (call: TexCall) => Item[]): Handler {
  return (call): DefinitionList => {
    return { type: 'definitionList', children: [definitionItem(subject(call), call.blocks(), call.position)] };
  };
}

function numberedPointer(series: 'PEP' | 'RFC'): Handler {
  return pointer((call) => [...numberedDocument(call, series), text(', “'), ...call.content(), text('”')]);
}

function pointers(call: TexCall): Block[] {
  const blocks: Block[] = [];
  for (const block of blocksOf(call.body())) {
    const last = blocks.at(-1);
    if (block.type !== 'definitionList' || last?.type !== 'definitionList') blocks.push(block);
    else for (const item of block.children) last.children.push(item);
  }
  return blocks;
}

export const NOTE_MACROS: TexTable = {
  ...sameFor('note warning', (call) => notice(call, call.name, call.blocks())),
  versionadded: versionChange('versionadded'),
  versionchanged: versionChange('versionchanged'),
  deprecated: (call) => ({ ...versionNote('deprecated', call.string(), call.blocks()), position: call.position }),
  platform: (call) =>
    blocksOf([{ type: 'emphasis', children: [text('Platforms:')] }, text(' '), ...call.content('prose')]),
  seemodule: pointer((call) => [text('Module '), moduleReference(call)]),
  seepep: numberedPointer('PEP'),
  seerfc: numberedPointer('RFC'),
  seetitle: pointer(citedTitle),
  seeurl: pointer((call) => [{ type: 'link', url: call.string('address'), children: [] }]),
  seelink: pointer((call) => linked(call.string('address'), call.content())),
  seetext: (call) => call.blocks(),
};

export const NOTES: TexTable = {
  notice: (call) => notice(call, call.optionalString() || 'note', blocksOf(call.body())),
  seealso: (call) => admonition(call, 'seealso', 'See also', pointers(call)),
  'seealso*': pointers,
};
