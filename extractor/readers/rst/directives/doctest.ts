import type { Code } from '../../../tree/nodes.ts';
import { withoutDoctestMarks } from '../blocks/prose.ts';
import { regionOf, regionText } from '../lines.ts';
import { codeBlock } from '../state.ts';
import { addBlock, type Directive, type Directives } from './directive.ts';
import { each, FLAG, TEXT } from './options.ts';

const OPTIONS = {
  ...each('hide trim-doctest-flags no-trim-doctest-flags', FLAG),
  ...each('options pyversion skipif', TEXT),
};

/** The argument names groups of tests. With no language the block is never shown. */
function testBlock(language?: string): Directive {
  return {
    argument: 'optional',
    options: OPTIONS,
    content: 'optional',
    run(call) {
      const { name, argument, options } = call;
      const doctest = {
        directive: name,
        groups: argument,
        options: options.get('options'),
        skipIf: options.get('skipif'),
        pyVersion: options.get('pyversion'),
      };
      const content = regionOf(call.content.lines);
      if (!language || options.has('hide') || content.lines.length === 0) {
        addBlock(call, { type: 'comment', value: regionText(content), doctest });
        return;
      }
      const code: Code = { ...codeBlock(content, language), doctest };
      // Test code leans on hidden set-up and on the blocks before it, so it is no program by itself.
      if (language === 'python') code.langAssumed = true;
      addBlock(call, options.has('no-trim-doctest-flags') ? code : withoutDoctestMarks(code));
    },
  };
}

export const DOCTEST_DIRECTIVES: Directives = {
  doctest: testBlock('pycon'),
  testcode: testBlock('python'),
  testoutput: testBlock('text'),
  testsetup: testBlock(),
  testcleanup: testBlock(),
};
