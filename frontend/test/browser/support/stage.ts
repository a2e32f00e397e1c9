import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { vi } from 'vitest';
import { type BrowserName, launch } from './browsers';
import type { Fixture } from './fixture';
import type { Tab } from './tab';

type Remote<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** A file in `suites` exports one. It runs once for each browser. */
export type Suite = (stage: Stage) => void;

/** One browser with one page, which all tests use in turn. */
export class Stage {
  tab!: Tab;
  /** The fixture in the page. */
  readonly grid = new Proxy({} as Remote<Fixture>, {
    get:
      (_, method) =>
      (...args: unknown[]) =>
        this.tab.evaluate(`fixture.${String(method)}(...${JSON.stringify(args)})`),
  });

  constructor(readonly name: BrowserName) {}

  async open(): Promise<void> {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(new URL('fixture.ts', import.meta.url))],
      bundle: true,
      write: false,
      target: 'es2022',
      // Only a script that failed to load is looked for by its address.
      define: { 'import.meta.url': 'location.href' },
    });
    this.tab = await launch(this.name);
    await this.tab.evaluate(`${outputFiles[0]?.text}`);
  }

  async close(): Promise<void> {
    await this.tab?.close();
  }

  /** Presses keys such as "Control+End" in turn, and returns the focused text after each. */
  async press(...chords: string[]): Promise<string[]> {
    const texts = [];
    for (const chord of chords) {
      await this.tab.press(chord.split('+'));
      await this.grid.settle(false);
      texts.push((await this.grid.focused()).text);
    }
    return texts;
  }

  /** Clicks just inside the top of a cell, or of its part in view. */
  async click(row: number, key: string): Promise<void> {
    const { left, top } = await this.grid.box(`[data-row-index="${row}"] [data-column-key=${key}]`);
    const viewport = await this.grid.viewport();
    await this.tab.click(left + 5, Math.max(top, viewport.top) + 5);
    await this.grid.settle(false);
  }

  async wheel(deltaY: number): Promise<void> {
    const { top } = await this.grid.offsets();
    await this.tab.wheel(300, 200, deltaY);
    await vi.waitUntil(async () => (await this.grid.offsets()).top !== top, { timeout: 20_000 });
    await this.grid.settle();
  }
}
