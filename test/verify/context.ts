import type { RunContext } from '../../extractor/verify/context.ts';
import { Contexts } from '../../extractor/verify/contexts.ts';
import { openSandbox, type SandboxKind, type Surroundings } from '../../extractor/verify/sandbox/index.ts';

interface ContextOptions {
  shell?: string;
  sandbox?: SandboxKind;
  surroundings?: Surroundings;
}

/** For `beforeAll`, when the tests of a file share a sandbox. */
export async function openContext({ shell = 'bash', sandbox: kind, surroundings }: ContextOptions = {}) {
  const sandbox = await openSandbox(kind, surroundings);
  try {
    const context = await new Contexts(sandbox, process.cwd()).open(shell, surroundings);
    return { context, close: () => sandbox.close() };
  } catch (error) {
    await sandbox.close();
    throw error;
  }
}

export async function withContext<Value>(work: (context: RunContext) => Promise<Value>, options?: ContextOptions) {
  const { context, close } = await openContext(options);
  try {
    return await work(context);
  } finally {
    await close();
  }
}
