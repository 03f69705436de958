/** The emulated PC. This runs under Node to make the image, and in a browser's worker to use it. */
import { V86, type V86Options } from 'v86';

export const HARDWARE = { memory_size: 128 << 20, vga_memory_size: 256 << 10, uart1: true };

interface MachineEvents {
  /** A byte for the terminal, which is the first serial port. */
  output(byte: number): void;
  /** A line that the machine's first process wrote to the second port. */
  message(line: string): void;
}

/** Gives the machine once it is loaded, and before it runs. */
export function createMachine(
  wasm: BufferSource,
  options: V86Options,
  { output, message }: MachineEvents,
): Promise<V86> {
  return new Promise((resolve, reject) => {
    const machine = new V86({
      ...HARDWARE,
      ...options,
      // v86 adds a network card unless it is asked for one of a kind that it does not know.
      net_device: { type: 'none' as never },
      disable_keyboard: true,
      disable_mouse: true,
      disable_speaker: true,
      wasm_fn: (imports) =>
        new Promise((loaded) => {
          WebAssembly.instantiate(wasm, imports).then(({ instance }) => loaded(instance.exports), reject);
        }),
    });
    let line = '';
    machine.add_listener('serial0-output-byte', output);
    machine.add_listener('serial1-output-byte', (byte) => {
      line += String.fromCharCode(byte);
      if (!line.endsWith('\n')) return;
      message(line.trim());
      line = '';
    });
    machine.add_listener('emulator-loaded', () => resolve(machine));
  });
}

/** What a visitor downloads: v86's code, and after it the state of the booted machine. */
interface SavedMachine {
  bytes: ArrayBuffer;
  /** The length of the code. */
  stateAt: number;
}

interface Guest {
  send(keys: string): void;
  stop(): Promise<void>;
}

/** Wakes the saved machine, sets its clock, and has it run `script`, which is one line of bash. */
export async function startGuest(
  { bytes, stateAt }: SavedMachine,
  script: string,
  { output, exit }: { output(byte: number): void; exit(status: number): void },
): Promise<Guest> {
  const message = (line: string): void => exit(Number(line.split(' ')[1]));
  // An example is a few short programs, and compiling them takes several times as long as interpreting them.
  const machine = await createMachine(bytes.slice(0, stateAt), { disable_jit: true }, { output, message });
  const write = (port: number, text: string): void => machine.serial_send_bytes(port, new TextEncoder().encode(text));
  await machine.restore_state(bytes.slice(stateAt));
  write(1, `${Date.now() / 1000} ${script}\n`);
  await machine.run();
  return { send: (keys) => write(0, keys), stop: () => machine.destroy() };
}
