/// <reference types="vite/client" />
import { afterAll, afterEach, beforeAll, describe, expect, vi } from 'vitest';
import type { BrowserName } from './browsers';
import { Stage, type Suite } from './stage';

const suites = import.meta.glob<Suite>('../suites/*.ts', { eager: true, import: 'suite' });

vi.setConfig({ testTimeout: 60_000, hookTimeout: 120_000 });

/** Runs all suites on one stage, so that the browser starts only once. */
export function runSuites(name: BrowserName): void {
  const stage = new Stage(name);
  beforeAll(() => stage.open());
  afterAll(() => stage.close());
  afterEach(async () => expect(await stage.grid.takeErrors()).toEqual([]));

  for (const [path, suite] of Object.entries(suites)) {
    describe(path.replace(/^.*\/|\.ts$/g, ''), () => suite(stage));
  }
}
