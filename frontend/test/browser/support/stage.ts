import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser, KeyInput, Page } from 'puppeteer-core';
import { type BrowserName, launch } from './browsers';
import type { Fixture } from './fixture';

type Remote<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** A file in `suites` exports one. It runs once for each browser. */
export type Suite = (stage: Stage) => void;

/** One browser with one page, which all tests use in turn. */
export class Stage {
  page!: Page;
  /** The fixture in the page. */
  readonly grid = new Proxy({} as Remote<Fixture>, {
    get:
      (_, method) =>
      (...args: unknown[]) =>
        this.page.evaluate(`fixture.${String(method)}(...${JSON.stringify(args)})`),
  });

  #browser: Browser | undefined;

  constructor(readonly name: BrowserName) {}

  async open(): Promise<void> {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(new URL('fixture.ts', import.meta.url))],
      bundle: true,
      write: false,
      target: 'es2022',
    });
    this.#browser = await launch(this.name);
    this.page = await this.#browser.newPage();
    await this.page.setContent('<!doctype html><html lang="en"><body style="margin:0">');
    await this.page.addScriptTag({ content: outputFiles[0]?.text });
  }

  async close(): Promise<void> {
    await this.#browser?.close();
  }

  /** Presses keys such as "Control+End" in turn, and returns the focused text after each. */
  async press(...chords: string[]): Promise<string[]> {
    const texts = [];
    for (const chord of chords) {
      const keys = chord.split('+') as KeyInput[];
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
      await this.grid.settle(false);
      texts.push((await this.grid.focused()).text);
    }
    return texts;
  }

  /** Clicks just inside the top of a cell, or of its part in view. */
  async click(row: number, key: string): Promise<void> {
    const { left, top } = await this.grid.box(`[data-row-index="${row}"] [data-column-key=${key}]`);
    const viewport = await this.grid.viewport();
    await this.page.mouse.click(left + 5, Math.max(top, viewport.top) + 5);
    await this.grid.settle(false);
  }

  async wheel(deltaY: number): Promise<void> {
    const { top } = await this.grid.offsets();
    await this.page.mouse.move(300, 200);
    await this.page.mouse.wheel({ deltaY });
    await this.page.waitForFunction(`fixture.offsets().top !== ${top}`);
    await this.grid.settle();
  }
}
