import { dirname } from 'node:path';
import { imageFolder } from '../../extractor/site/emulator/image.ts';

/** For `testWith`. No test may download the packages, so `trueman fetch --emulator` has to have made this. */
export const EMULATOR_IMAGE = imageFolder();

/** An environment in which the image comes from the cache and nowhere else. */
export const EMULATOR_ENV = { TRUEMAN_CACHE: dirname(EMULATOR_IMAGE), TRUEMAN_OFFLINE: '1' };
