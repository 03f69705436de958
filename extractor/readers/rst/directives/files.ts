import { styled, text } from '../../sphinx/nodes.ts';
import { regionText } from '../lines.ts';
import { addBlock, type Call, DirectiveFault, hasContent } from './directive.ts';
import { each, type OptionForms, TEXT } from './options.ts';

/** Text, and where it starts. */
export interface Excerpt {
  text: string;
  file: string;
  firstLine: number;
}

export const FILE_OPTIONS: OptionForms = each('file url encoding', TEXT);

/** Tells the reader of the page that something belongs here. */
export function addGap(call: Call, name: string): void {
  const children = [text('['), styled('file', name), text(' is not included.]')];
  addBlock(call, { type: 'paragraph', children });
}

/** A file that cannot be read is reported, and leaves a gap. */
export function readIncluded(call: Call, written: string): Excerpt | undefined {
  const { document, options, position } = call;
  const name = written.replaceAll('\n', '');
  const found = document.project.readFile(name, position, options.get('encoding'));
  if (!found) addGap(call, name);
  return found && { text: found.text, file: found.path, firstLine: 1 };
}

/** The directive's content, or the text of its `:file:`. */
export function contentOrFile(call: Call): Excerpt | undefined {
  const { options, content, line } = call;
  const file = options.get('file');
  if (options.has('url')) throw new DirectiveFault('nothing is downloaded for :url:; save the file and use :file:');
  if (hasContent(call) === (file !== undefined)) throw new DirectiveFault('it needs content or :file:, and not both');
  if (file !== undefined) return readIncluded(call, file);
  return { text: regionText(content), file: line.file, firstLine: (content.lines[0] ?? line).number };
}
