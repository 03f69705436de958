import { join } from 'node:path';

import { readTexinfo } from '../../../extractor/readers/texinfo/index.ts';
import { writeInfo } from '../../../extractor/writers/info/index.ts';
import { emptyFolder, scratch } from '../../support/environment.ts';
import { readContext } from '../../support/read.ts';

export function read(text: string, target: string = 'html', files?: Record<string, string>) {
  const context = readContext(join(files ? scratch(files) : emptyFolder(), 'main.texi'), { target });
  return { tree: readTexinfo(text, context), diagnostics: context.diagnostics };
}

export function toInfo(text: string, files?: Record<string, string>) {
  const { tree, diagnostics } = read(text, 'info', files);
  const [{ bytes }] = writeInfo(tree, { diagnostics, fileName: 'main.info', inputName: 'main.texi' });
  return { info: Buffer.from(bytes).toString(), diagnostics };
}
