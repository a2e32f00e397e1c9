/// <reference types="vite/client" />
import { afterAll, afterEach, beforeAll, describe, expect, vi } from 'vitest';
import { findBrowser, notFound } from './support/browsers';
import { Stage, type Suite } from './support/stage';

// All suites run from this one file, so that each browser starts only once.
const suites = import.meta.glob<Suite>('./suites/*.ts', { eager: true, import: 'suite' });

vi.setConfig({ testTimeout: 60_000, hookTimeout: 120_000 });

/** Firefox passes lengths as 32-bit floats, which are half a pixel apart far down a long track. */
let tolerance = 0;
expect.addEqualityTesters([
  (a, b) =>
    typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= tolerance : undefined,
]);

const hasFirefox = !!findBrowser('Firefox');
if (!hasFirefox) console.warn(`${notFound('Firefox')} The tests run in Chromium alone.`);

describe.each(hasFirefox ? (['Chromium', 'Firefox'] as const) : (['Chromium'] as const))(
  '%s',
  (name) => {
    const stage = new Stage(name);
    beforeAll(() => {
      tolerance = name === 'Firefox' ? 0.75 : 0;
      return stage.open();
    });
    afterAll(() => stage.close());
    afterEach(async () => expect(await stage.grid.takeErrors()).toEqual([]));

    for (const [path, suite] of Object.entries(suites)) {
      describe(path.replace(/^.*\/|\.ts$/g, ''), () => suite(stage));
    }
  },
);
