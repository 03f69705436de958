import { CHECKS_DIAGNOSTICS } from './checks.ts';
import { CLAIMS_DIAGNOSTICS } from './claims.ts';
import { GENERAL_DIAGNOSTICS } from './general.ts';
import { INFO_DIAGNOSTICS } from './info.ts';
import { RST_DIAGNOSTICS } from './rst.ts';
import { SITE_DIAGNOSTICS } from './site.ts';
import { SOURCES_DIAGNOSTICS } from './sources.ts';
import { TEXINFO_DIAGNOSTICS } from './texinfo.ts';
import { WRITERS_DIAGNOSTICS } from './writers.ts';

export const CATALOGUE = {
  ...GENERAL_DIAGNOSTICS,
  ...SOURCES_DIAGNOSTICS,
  ...TEXINFO_DIAGNOSTICS,
  ...INFO_DIAGNOSTICS,
  ...RST_DIAGNOSTICS,
  ...CHECKS_DIAGNOSTICS,
  ...CLAIMS_DIAGNOSTICS,
  ...WRITERS_DIAGNOSTICS,
  ...SITE_DIAGNOSTICS,
};

export type DiagnosticCode = keyof typeof CATALOGUE;
