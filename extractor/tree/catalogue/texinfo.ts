import { type Catalogue, error, warning } from './kind.ts';

export const TEXINFO_DIAGNOSTICS = {
  'texinfo-unknown-command': error("An @-command is neither Texinfo's nor a macro."),
  'texinfo-brace': error('A brace is missing, or stands where it has no meaning.'),
  'texinfo-end': error('A block has no `@end`, or an `@end` has no block.'),
  'texinfo-argument': error("A command's argument is missing or is not one that it takes."),
  'texinfo-misplaced': error('A command stands where it is not allowed, such as `@item` outside a list.'),
  'texinfo-macro': error('A macro is defined or called wrongly, or a macro or value expands to itself.'),
  'texinfo-include-cycle': error('A file includes itself, directly or through others.'),
  'texinfo-duplicate-name': error('Two nodes, anchors or floats have the same name.'),
  'texinfo-unknown-node': error('A reference, menu item or node pointer names a node that does not exist.'),
  'texinfo-unknown-index': error('A command names an index that is not defined.'),
  'texinfo-errormsg': error('The manual raises an error of its own with `@errormsg`.'),
  'texinfo-undefined-flag': warning('`@value` names a flag that is not set.'),
  'texinfo-doubtful': warning('The markup is accepted, but is unlikely to do what its author means.'),
  'texinfo-menu-mismatch': warning('A menu disagrees with the sections under its node.'),
  'makeinfo-option-ignored': warning('`trueman makeinfo` accepts the option or variable, but it has no effect.'),
  'info-name': warning('A name holds punctuation that Info readers take for markup.'),
  'info-image-text': warning('An image has neither a text file nor alternative text to stand for it.'),
  'info-encoding': warning("The manual's encoding lacks a character of the output."),
  'info-no-nodes': warning('A file read as Info has no nodes, so its text becomes one page.'),
  'info-incomplete': error('A part of a split Info file is missing, or the file lacks nodes that its tag table lists.'),
} satisfies Catalogue;
