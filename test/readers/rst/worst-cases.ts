function numbered(count: number, line: (index: number) => string) {
  return Array.from({ length: count }, (_, index) => line(index)).join('');
}

/** Each level is one more indent, so the text grows with the square of the depth. */
function nested(size: number, opening: string) {
  return numbered(Math.sqrt(size) * 2, (level) => `${' '.repeat(level)}${opening}\n\n`);
}

/** Inputs that are slow or too deep for a parser that backtracks or recurses freely. Each grows in step with `size`. */
export const WORST_CASES: Record<string, (size: number) => string> = {
  'unclosed asterisks': (size) => '*a '.repeat(size),
  'unclosed strong': (size) => '**a '.repeat(size),
  'unclosed backquotes': (size) => '`a '.repeat(size),
  'unclosed literals': (size) => '``a '.repeat(size),
  'unclosed roles': (size) => ':r:`a '.repeat(size),
  'unclosed bars': (size) => 'x |a '.repeat(size),
  'unclosed brackets': (size) => ' [a-b'.repeat(size),
  'only backquotes': (size) => `x ${'`'.repeat(size)} y`,
  'only asterisks': (size) => `x ${'*'.repeat(size)} y`,
  backslashes: (size) => `x ${'\\'.repeat(size)}::`,
  'one long name': (size) => `${'a_'.repeat(size)}a`,
  'a name of colons': (size) => `x ${':a'.repeat(size)}:\`b\``,
  'colons after backquotes': (size) => `\`a${'`:a'.repeat(size)}`,
  'at signs': (size) => 'a@'.repeat(size),
  'addresses that never end': (size) => 'http:-'.repeat(size),
  'angle brackets in a link': (size) => `\`${' <a'.repeat(size)}>>\`_`,
  'spaces in a line': (size) => `a${' '.repeat(size)}b\n   c`,
  'spaces in a target': (size) => `.. _a${' '.repeat(size)}b`,
  'spaces in a session': (size) => `:ref:\`a\`\n\n>>> ${' #'.repeat(size)}${' '.repeat(size)}doctest:`,
  'braces in a sample': (size) => `:samp:\`${'{a'.repeat(size)}\``,
  'hyphens in prose': (size) => `:ref:\`a\` ${'a--'.repeat(size)}`,
  'bullets in bullets': (size) => `${'- '.repeat(size)}x`,
  'fields in fields': (size) => `${':a: '.repeat(size)}x`,
  'notes in notes': (size) => `${'.. note:: '.repeat(size)}x`,
  'unknown directives in each other': (size) => `${'.. x:: '.repeat(size)}*y`,
  'nested quotations': (size) => nested(size, 'x'),
  'nested descriptions': (size) => nested(size, '.. class:: A'),
  'nested line blocks': (size) => numbered(Math.sqrt(size) * 2, (level) => `| ${' '.repeat(level)}x\n`),
  attributions: (size) => ' a\n\n -- b\n\n'.repeat(size),
  options: (size) => `${'-a, '.repeat(size)}x`,
  'open simple tables': (size) => '== ==\na  b\n\n'.repeat(size),
  'borders of unequal length': (size) => '== ==\n=== ==\n'.repeat(size),
  'a wide grid table': (size) => `${'+-'.repeat(size)}+\n${'|a'.repeat(size)}|\n${'+-'.repeat(size)}+`,
  'a tall grid table': (size) => `+---+\n${'| a |\n+---+\n'.repeat(size)}`,
  'a grid of crosses': (size) => `+-${'+'.repeat(99)}-+\n`.repeat(size / 20),
  'a sparse CSV table': (size) => `.. csv-table::\n\n   ${','.repeat(size)}\n${'   a\n'.repeat(size)}`,
  'a chain of targets': (size) => `t0_\n\n${numbered(size, (index) => `.. _t${index}: t${index + 1}_\n`)}`,
  'equal titles': (size) => 'a\n=\n\n'.repeat(size),
  'equal signatures': (size) => '.. function:: f()\n'.repeat(size),
  footnotes: (size) => `${'[#]_ '.repeat(size)}\n\n${'.. [#] a\n'.repeat(size)}`,
  'symbols for footnotes': (size) => '.. [*] a\n'.repeat(size),
  'a chain of substitutions': (size) =>
    `|s0|\n\n${numbered(size, (index) => `.. |s${index}| replace:: |s${index + 1}|\n`)}`,
  'substitutions that double': () =>
    `|s0|\n\n${numbered(60, (index) => `.. |s${index}| replace:: |s${index + 1}| |s${index + 1}|\n`)}`,
  'a chain of roles': (size) =>
    `.. role:: r0\n${numbered(size, (index) => `.. role:: r${index + 1}(r${index})\n`)}\n:r${size}:\`x\``,
  'classes that wait': (size) => `${'.. class:: a\n'.repeat(size)}\nx`,
  'contents in each section': (size) => 'a\n=\n\n.. contents::\n\n'.repeat(size),
  'target notes': (size) => `${'a_ '.repeat(size)}\n\n.. _a: http://a\n${'.. target-notes::\n'.repeat(size)}`,
  'pushed namespaces': (size) => `${'.. c:namespace-push:: a\n'.repeat(size)}${'.. c:macro:: b\n'.repeat(size)}`,
  'a long module name': (size) => `.. module:: ${'a'.repeat(size)}\n${'.. data:: b\n'.repeat(size)}`,
  'parentheses in a condition': (size) => `.. only:: ${'('.repeat(size)}\n\n   x`,
  'parentheses in signatures': (size) =>
    `.. function:: f${'(['.repeat(size)})\n.. c:function:: int f${'(*a,'.repeat(size)}`,
  'parameters in fields': (size) => `.. function:: f()\n\n${numbered(size, (index) => `   :param a${index}: x\n`)}`,
  'backquotes in a grammar': (size) => `.. productionlist::\n   a: ${'`a-'.repeat(size)}`,
  'a long version': (size) => `.. versionadded:: ${'1'.repeat(size)} ${'a '.repeat(size)}`,
  'a long width': (size) => `.. image:: a\n   :width: ${'1'.repeat(size)}x`,
  'a long directive name': (size) => `.. ${'a'.repeat(size)}:: ${'a'.repeat(size)}`,
};
