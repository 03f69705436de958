export type Severity = 'error' | 'warning' | 'note';

export interface DiagnosticKind {
  severity: Severity;
  /** Whether the input is wrong, or is right but asks for what trueman or this machine cannot do. */
  cause: 'wrong' | 'unsupported';
  /** One sentence for the docs. */
  meaning: string;
}

export type Catalogue = Record<string, DiagnosticKind>;

export function error(meaning: string): DiagnosticKind {
  return { severity: 'error', cause: 'wrong', meaning };
}

export function warning(meaning: string): DiagnosticKind {
  return { severity: 'warning', cause: 'wrong', meaning };
}

export function unsupported(severity: Severity, meaning: string): DiagnosticKind {
  return { severity, cause: 'unsupported', meaning };
}
