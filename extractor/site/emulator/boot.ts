import { createMachine } from './machine.ts';

export const KERNEL_OPTIONS = [
  'console=ttyS0 quiet',
  // The emulated clock is the real one, and jumps when the machine is woken.
  'tsc=reliable no_timer_check nowatchdog',
  // Memory that the boot has used and freed would make the download a quarter larger.
  'init_on_free=1',
  // Hardening, self-tests, tracing and the search for devices cost time, and are of no use here.
  'nokaslr mitigations=off init_on_alloc=0 randomize_kstack_offset=0 rodata=off apparmor=0 audit=0 lsm=capability',
  'nosmp pci=off i8042.noaux i8042.nokbd edd=off cgroup_disable=memory cryptomgr.notests',
  `initcall_blacklist=${[
    ...['tracer_init_tracefs', 'trace_eval_init', 'init_blk_tracer', 'slab_sysfs_init', 'isapnp_init'],
    ...['crypto_kdf108_init', 'blake2s_mod_init', 'load_system_certificate_list'],
  ].join()}`,
].join(' ');

const TIME_LIMIT_MINUTES = 10;

const imageOf = (bytes: Uint8Array): { buffer: ArrayBuffer } => ({ buffer: new Uint8Array(bytes).buffer });

/** Boots the machine, and gives its state when it waits for an example. */
export async function bootedState(
  wasm: BufferSource,
  { bios, kernel, initramfs }: Record<'bios' | 'kernel' | 'initramfs', Uint8Array>,
): Promise<ArrayBuffer> {
  let screen = '';
  let settle: (failure?: string) => void = () => {};
  const settled = new Promise<string | undefined>((resolve) => {
    settle = resolve;
  });
  const output = (byte: number): void => {
    screen += String.fromCharCode(byte);
    if (screen.endsWith('Kernel panic')) settle('its kernel stopped');
  };
  const message = (line: string): void => settle(line === 'ready' ? undefined : 'its shell did not start');
  const options = { bios: imageOf(bios), bzimage: imageOf(kernel), initrd: imageOf(initramfs) };
  const machine = await createMachine(wasm, { ...options, cmdline: KERNEL_OPTIONS }, { output, message });
  const timer = setTimeout(settle, TIME_LIMIT_MINUTES * 60_000, `it was not up after ${TIME_LIMIT_MINUTES} minutes`);
  await machine.run();
  const failure = await settled;
  clearTimeout(timer);
  const lastLines = screen.trim().split(/\s*\n/).slice(-3);
  await machine.stop();
  if (failure === undefined) return machine.save_state();
  throw new Error(`the machine did not boot, as ${failure}: ${lastLines.join('; ')}`);
}
