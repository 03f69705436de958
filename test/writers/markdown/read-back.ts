import type { Manual } from '../../../extractor/link/manual.ts';
import { readMarkdown } from '../../../extractor/readers/markdown/index.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { writeMarkdown } from '../../../extractor/writers/markdown/index.ts';
import { readContext } from '../../support/read.ts';

export const write = (manual: Manual, diagnostics = new Diagnostics()) => writeMarkdown(manual, { diagnostics });

export const readBack = (markdown: string) => readMarkdown(markdown, readContext('/nowhere/out.md'));
