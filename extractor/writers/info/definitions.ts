import type { Declaration, DefinitionList, Inline, Signature } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { colon, plain, writeRun } from './pen.ts';
import { begin, writeBlocks } from './sequence.ts';
import { outdented } from './text-blocks.ts';
import { INDENT, type Writer } from './writer.ts';

export function writeDefinitionList(writer: Writer, list: DefinitionList): void {
  writer.indented(() => {
    for (const [index, item] of list.children.entries()) {
      begin(writer, item, index > 0);
      for (const part of item.children) {
        begin(writer, part);
        if (part.type === 'description') writeBlocks(writer, part.children);
        else writeRun(writer, part.children, 'lines', outdented(writer));
      }
    }
  });
}

/** For the object types whose own names are no words. */
const CATEGORIES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    cmdoption: 'Option',
    envvar: 'Environment Variable',
    var: 'Variable',
    classmethod: 'Class Method',
    staticmethod: 'Static Method',
  }),
);

/** None where the signature starts with the word, as `class Path` does. */
function impliedCategory(signature: Inline[], objectType: string | undefined): Inline[] | undefined {
  if (!objectType || lineOf(signature).startsWith(`${objectType} `)) return undefined;
  return [plain(CATEGORIES.get(objectType) ?? objectType.charAt(0).toUpperCase() + objectType.slice(1))];
}

function signatureLine(
  writer: Writer,
  { category, children, layout }: Signature,
  objectType: string | undefined,
): Inline[] {
  const kind = category ?? impliedCategory(children, objectType);
  const start = children.findIndex((node) => node.type !== 'indexTerm' && node.type !== 'anchor');
  const marks = start < 0 ? children : children.slice(0, start);
  const [type, call] = layout?.parts ?? [];
  const head = [...marks, ...(kind ? [plain('-- '), ...kind, colon(writer)] : [plain('-- ')])];
  if (type && call) return [...head, { type: 'break' }, ...type, { type: 'break' }, ...call];
  return head.concat(children.slice(marks.length));
}

export function writeDeclaration(writer: Writer, { children, objectType }: Declaration): void {
  const margin = writer.frame.level * INDENT;
  writer.indented(() => {
    for (const part of children) {
      begin(writer, part);
      if (part.type === 'description') writeBlocks(writer, part.children);
      else {
        writer.markTerm(part);
        const setting = {
          first: margin + 1,
          rest: margin + 2 * INDENT,
          spacesEvenly: true,
          font: { inCode: true, isBare: true },
        };
        writeRun(writer, signatureLine(writer, part, objectType), 'filled', setting);
      }
    }
  });
}
