import { buildTheme } from '../../scripts/build-theme.ts';

/** Tests that run from the source use the built theme too, so it is brought up to date before each run. */
export default function setup(project) {
  buildTheme();
  project.onTestsRerun(() => buildTheme());
}
