import type { Figure, Inline, Link, Reference } from '../../tree/nodes.ts';
import { lineOf, textOf } from '../../tree/text.ts';
import { plain } from './pen.ts';
import type { Pen, Writer } from './writer.ts';

/** An address or a name: no prose, but with no quotes either. */
function writeLiteral(pen: Pen, children: Inline[]): void {
  pen.writer.handlers.inlines(pen, [{ type: 'styled', style: 'typewriter', children }]);
}

/** "Figure 1.2", or whichever part of that the figure has. */
export function figureLabel({ category = [], number }: Figure): Inline[] {
  if (number === undefined) return category;
  return [...category, plain(category.length > 0 ? ` ${number}` : number)];
}

/** `(file)node`, as Info addresses a node. */
export function writeAddress(pen: Pen, { target, manual, manualTitle, layout }: Reference): void {
  const { font } = pen;
  const typedInName = layout?.name && !layout.file && manual;
  const file = layout?.file ?? (manual && !typedInName ? [plain(manual)] : undefined);
  if (file || manualTitle) writeLiteral(pen, [plain('('), ...(file ?? []), plain(')')]);
  pen.font = { ...font, isBare: true };
  writeLiteral(pen, layout?.name ?? [plain(target)]);
  pen.font = font;
}

/** The label meant for Info, else the number of the float that is referred to, else the title. */
function labelOf({ writer }: Pen, { layout, children, manual, target }: Reference): Inline[] {
  const label = layout?.text ?? children;
  if (label.length > 0) return label;
  const figure = manual ? undefined : writer.survey.figuresByName.get(target);
  return figure ? figureLabel(figure) : children;
}

/** Warns where a reader of Info would take part of a name for the end of it. */
export function checkPunctuation(
  { diagnostics }: Writer,
  { target, position, layout }: Reference,
  label: Inline[],
): void {
  const what = layout?.command ? `@${layout.command}` : 'menu entry';
  const mark = (label.length > 0 ? /[,\t]|\.(?=\s)/ : /:/).exec(target)?.[0];
  if (mark) diagnostics.report('info-name', `${what} node name should not contain \`${mark}'`, position);
  if (label.length > 0 && textOf(label).includes(':'))
    diagnostics.report('info-name', `${what} label should not contain \`:'`, position);
}

function writeNodeReference(pen: Pen, reference: Reference, next: Inline | undefined): void {
  const { filler } = pen;
  const label = labelOf(pen, reference);
  const command = reference.layout?.command;
  const isClosed = next?.type === 'text' && /^[.,]/.test(next.value);
  checkPunctuation(pen.writer, reference, label);
  if (command === 'xref' && label.length > 0 && !isClosed) {
    pen.writer.diagnostics.report('texinfo-doubtful', "`.' or `,' must follow @xref", reference.position);
  }
  const opensSentence = reference.lead === 'See' && command !== 'inforef';
  // Cut across lines of a table, a reference would take in the text of the next column.
  const isWhole = pen.writer.frame.isInCell ? 1 : 0;
  filler.unbreakable += isWhole;
  filler.text(opensSentence ? '*Note ' : '*note ', pen.font.inCapitals);
  if (label.length > 0) {
    pen.writer.handlers.inlines(pen, label);
    filler.text(': ');
  }
  writeAddress(pen, reference);
  if (label.length === 0) filler.text('::');
  else if (!isClosed) {
    filler.text('.');
    filler.setSentenceEnd(false);
  }
  filler.unbreakable -= isWhole;
}

/** A label stands outside Info's own syntax, where no character of it needs changing. */
function writeLabelled(pen: Pen, reference: Reference, target: string | undefined): void {
  const { children, resolved } = reference;
  const label = children.length > 0 ? children : [plain(resolved?.title ?? reference.target)];
  const isOwnName = target === lineOf(label);
  if (!isOwnName) writeLiteral(pen, label);
  if (target !== undefined) writeNote(pen, isOwnName ? `*note ${target}::` : ` (*note ${target}::)`);
  else if (resolved && 'url' in resolved && reference.kind !== 'object')
    writeLiteral(pen, [plain(` (${resolved.url})`)]);
}

function writeNote({ filler, writer }: Pen, note: string): void {
  const { spacesEvenly } = filler;
  const isWhole = writer.frame.isInCell ? 1 : 0;
  if (note.startsWith(' ')) filler.text(' ');
  filler.spacesEvenly = true;
  filler.unbreakable += isWhole;
  filler.text(note.trimStart());
  filler.unbreakable -= isWhole;
  filler.spacesEvenly = spacesEvenly;
}

export function writeReference(pen: Pen, reference: Reference, next: Inline | undefined): void {
  const { naming, isInfo } = pen.writer;
  if (naming) writeLabelled(pen, reference, isInfo ? naming.targets.get(reference) : undefined);
  else if (reference.layout?.command === 'link') {
    pen.writer.handlers.inlines(pen, reference.children.length > 0 ? reference.children : [plain(reference.target)]);
  } else writeNodeReference(pen, reference, next);
}

export function writeLink(pen: Pen, { url, children, layout }: Link): void {
  const address = layout?.name ?? [plain(url.replace(/^mailto:/, ''))];
  const command = layout?.command;
  const isOwnLabel =
    children.length === 0 || command === 'address' || (!layout && lineOf(children) === lineOf(address));
  if (!isOwnLabel) (pen.writer.isTexinfo ? pen.writer.handlers.inlines : writeLiteral)(pen, children);
  if (command === 'replacement' || address.length === 0) return;
  if (isOwnLabel) writeLiteral(pen, [plain('<'), ...address, plain('>')]);
  else {
    pen.filler.text(command === 'email' ? ' <' : ' (');
    writeLiteral(pen, address);
    pen.filler.text(command === 'email' ? '>' : ')');
  }
}
