import type { Figure, Inline, Link, Reference } from '../../tree/nodes.ts';
import { lineOf, textOf } from '../../tree/text.ts';
import { plain } from './pen.ts';
import { ENDS_BARE_NAME, ENDS_LABELLED_NAME, quoteFor } from './quoting.ts';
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
export function writeAddress(pen: Pen, { target, manual, manualTitle, layout }: Reference, ending: RegExp): void {
  const { font, writer, filler } = pen;
  const quote = quoteFor(writer, target, ending);
  const typedInName = layout?.name && !layout.file && manual;
  const file = layout?.file ?? (manual && !typedInName ? [plain(manual)] : undefined);
  if (file || manualTitle) writeLiteral(pen, [plain('('), ...(file ?? []), plain(')')]);
  pen.font = { ...font, isBare: true, inCapitals: font.inCapitals && !writer.style.hasUniformNotes };
  const namesTop = layout?.file && layout.name?.length === 0 && writer.style.hasUniformNotes && writer.isInfo;
  if (quote) filler.attach(quote, 0);
  writeLiteral(pen, (!namesTop && layout?.name) || [plain(target)]);
  if (quote) filler.attach(quote, 0);
  pen.font = font;
}

export function writeLabel(pen: Pen, label: Inline[]): void {
  const quote = pen.writer.style.quotesNames && quoteFor(pen.writer, textOf(label), ENDS_BARE_NAME);
  if (quote) pen.filler.attach(quote, 0);
  pen.writer.handlers.inlines(pen, label);
  if (quote) pen.filler.attach(quote, 0);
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
  const mark = (label.length > 0 ? ENDS_LABELLED_NAME : ENDS_BARE_NAME).exec(target)?.[0];
  if (mark) diagnostics.report('info-name', `${what} node name should not contain \`${mark}'`, position);
  if (label.length > 0 && textOf(label).includes(':'))
    diagnostics.report('info-name', `${what} label should not contain \`:'`, position);
}

function writeNodeReference(pen: Pen, reference: Reference, next: Inline | undefined): void {
  const { filler, font } = pen;
  const { hasUniformNotes } = pen.writer.style;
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
  filler.text(opensSentence ? '*Note ' : '*note ', font.inCapitals && !hasUniformNotes);
  if (label.length > 0) {
    writeLabel(pen, label);
    filler.text(': ');
  }
  writeAddress(pen, reference, label.length > 0 ? /[,\t.]/ : ENDS_BARE_NAME);
  if (label.length === 0) filler.text('::');
  else if (!isClosed) {
    filler.text('.');
    filler.setSentenceEnd(false);
  }
  filler.unbreakable -= isWhole;
}

function writeProseReference(pen: Pen, reference: Reference): void {
  const { lead, manual, manualTitle, target, layout } = reference;
  const { inlines } = pen.writer.handlers;
  const label = labelOf(pen, reference);
  const hasNode = layout?.name ? layout.name.length > 0 : target !== '';
  const book = manual ? undefined : manualTitle;
  if (lead) pen.filler.text(`${lead} `, pen.font.inCapitals);
  inlines(pen, label);
  if (label.length > 0 && hasNode) pen.filler.text(': ');
  writeAddress(pen, { ...reference, manualTitle: undefined }, ENDS_BARE_NAME);
  if (book && (hasNode || label.length > 0)) pen.filler.text(' in ');
  if (book) inlines(pen, [{ type: 'styled', style: 'citation', children: book }]);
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
  const { naming, isInfo, style } = pen.writer;
  if (naming) writeLabelled(pen, reference, isInfo ? naming.targets.get(reference) : undefined);
  else if (reference.layout?.command === 'link') {
    pen.writer.handlers.inlines(pen, reference.children.length > 0 ? reference.children : [plain(reference.target)]);
  } else if (!isInfo && style.hasProseReferences) writeProseReference(pen, reference);
  else writeNodeReference(pen, reference, next);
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
