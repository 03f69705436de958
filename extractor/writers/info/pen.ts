import type { Inline } from '../../tree/nodes.ts';
import { translate } from '../../tree/phrases.ts';
import { Filler, type Flow, type Margins } from './filler.ts';
import { type Font, INDENT, type Pen, type Writer } from './writer.ts';

export interface Setting extends Partial<Omit<Margins, 'width'>> {
  font?: Font;
  spacesEvenly?: boolean;
}

const PLAIN_FONT: Font = {};
/** A small integer, since `Infinity` would be boxed in every filler. */
const NO_LIMIT = 2 ** 30 - 1;
/** Words that filling leaves as they are. */
const PLAIN_WORDS = /^[!-~]+(?: [!-~]+){0,20}$/;

export const NAME_SETTING: Setting = { font: { isBare: true }, spacesEvenly: true };

export function takePen(writer: Writer, flow: Flow, setting: Setting = {}): Pen {
  const { frame, settings } = writer;
  const { first = frame.level * INDENT, rest = first, font = PLAIN_FONT } = setting;
  const width = flow === 'filled' ? frame.width : NO_LIMIT;
  const spacesEvenly = setting.spacesEvenly ?? (flow === 'lines' || settings.frenchSpacing === true);
  const filler = new Filler(writer.sheet, flow, { first, rest, width }, spacesEvenly);
  return { writer, filler, font };
}

/** Writes inline content as lines of its own. */
export function writeRun(writer: Writer, nodes: readonly Inline[], flow: Flow, setting?: Setting): void {
  const pen = takePen(writer, flow, setting);
  writer.handlers.inlines(pen, nodes);
  pen.filler.end();
}

/** Inline content as a string, with no marks left in the output. */
export function render(writer: Writer, nodes: readonly Inline[], setting?: Setting): string {
  const only = nodes.length === 1 ? nodes[0] : undefined;
  if (only?.type === 'text' && writer.isTexinfo && setting?.spacesEvenly !== false && PLAIN_WORDS.test(only.value))
    return only.value;
  const sheet = writer.apart(() => {
    const pen = takePen(writer, 'lines', { ...setting, first: 0 });
    writer.repeating(() => writer.handlers.inlines(pen, nodes));
    pen.filler.flush(true);
  });
  return sheet.text;
}

/** The name of a node, anchor or float as Info spells it. */
export function renderName(writer: Writer, name: string, typed: readonly Inline[] | undefined): string {
  return typed ? render(writer, typed, NAME_SETTING) : name;
}

/** What follows a label. French puts a space before it. */
export function colon({ settings }: Writer): Inline {
  return plain(`${translate(':', settings.language)} `);
}

export function plain(value: string): Inline {
  return { type: 'text', value };
}
