import { buildEmulator } from '../../scripts/build-emulator.ts';
import { buildTheme } from '../../scripts/build-theme.ts';

/** Tests that run from the source use the built theme and emulator too, so they are brought up to date before each run. */
export default function setup(project) {
  buildTheme();
  buildEmulator();
  project.onTestsRerun(() => buildTheme());
}
