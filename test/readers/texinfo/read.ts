import { join } from 'node:path';

import { readTexinfo } from '../../../extractor/readers/texinfo/index.ts';
import { writeInfo } from '../../../extractor/writers/info/index.ts';
import { scratch } from '../../support/environment.ts';
import { readContext } from '../../support/read.ts';

const EMPTY_FOLDER = scratch();

export function read(text: string, target: string = 'html', files?: Record<string, string>) {
  const context = readContext(join(files ? scratch(files) : EMPTY_FOLDER, 'main.texi'), { target });
  return { tree: readTexinfo(text, context), diagnostics: context.diagnostics };
}

export function toInfo(text: string, files?: Record<string, string>) {
  const { tree, diagnostics } = read(text, 'info', files);
  const [{ bytes }] = writeInfo(tree, { diagnostics, fileName: 'main.info', inputName: 'main.texi' });
  return { info: Buffer.from(bytes).toString(), diagnostics };
}
