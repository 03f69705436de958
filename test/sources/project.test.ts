import { expect, test } from 'vitest';
import { bundledConfigFiles, bundledKey, describe, ownConfigFile } from '../../extractor/sources/project.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';

test.each([...bundledConfigFiles(), ownConfigFile()])(
  'the name and source of packaged manual %# need no parser',
  (file) => {
    const { name, config } = describe(file, new Diagnostics());
    expect([bundledKey(file, 'name'), bundledKey(file, 'source') ?? '.']).toEqual([name, config.source]);
  },
);
