import { CHECKS_DIAGNOSTICS } from './checks.ts';
import { GENERAL_DIAGNOSTICS } from './general.ts';
import { RST_DIAGNOSTICS } from './rst.ts';
import { SOURCES_DIAGNOSTICS } from './sources.ts';
import { TEXINFO_DIAGNOSTICS } from './texinfo.ts';
import { WRITERS_DIAGNOSTICS } from './writers.ts';

export const CATALOGUE = {
  ...GENERAL_DIAGNOSTICS,
  ...SOURCES_DIAGNOSTICS,
  ...TEXINFO_DIAGNOSTICS,
  ...RST_DIAGNOSTICS,
  ...CHECKS_DIAGNOSTICS,
  ...WRITERS_DIAGNOSTICS,
};

export type DiagnosticCode = keyof typeof CATALOGUE;
