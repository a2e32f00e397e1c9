import type { Grid } from './grid';
import { type GridModule, loadedModules, type ModuleName } from './module-registry';

declare module '../wire' {
  interface States {
    /** The modules that this grid needs. Each file lies beside the grid's own script. */
    scripts: readonly { readonly name: ModuleName; readonly file: string }[];
  }
}

/**
 * Gives a grid its modules: the built-in ones at once, and the others when the server names them.
 * Flow applies a response only when its scripts have run, so a named module is there unless its
 * download failed.
 */
export class Modules {
  readonly #sheet = new CSSStyleSheet();
  /** A retry in another grid can register a module anew, whose features would then start twice. */
  readonly #installed = new Map<ModuleName, GridModule>();

  /** @param order the modules, in the order in which their features are offered a key */
  constructor(
    private readonly grid: Grid,
    private readonly order: readonly (GridModule | ModuleName)[],
  ) {
    const root = grid.host.renderRoot as ShadowRoot;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
    grid.channel.onState('scripts', () => this.#install());
    this.#install();
  }

  #install(): void {
    const { grid } = this;
    const named = grid.channel.states.scripts ?? [];
    for (const { name } of named) {
      const module = this.#installed.get(name) ?? loadedModules().get(name);
      if (module) this.#installed.set(name, module);
    }
    const modules = this.order.flatMap((entry) =>
      typeof entry === 'string' ? (this.#installed.get(entry) ?? []) : entry,
    );
    const added = modules.filter((module) => !this.order.includes(module));
    this.#sheet.replaceSync(
      added
        .reverse()
        .flatMap(({ styles }) => styles)
        .join(''),
    );
    grid.useFeatures(modules.flatMap(({ features }) => features));

    const missing = named.filter(({ name }) => !this.#installed.has(name)).map(({ file }) => file);
    grid.loop.status.setMissingScripts(missing.length > 0 ? () => this.#fetch(missing) : undefined);
  }

  async #fetch(files: readonly string[]): Promise<void> {
    // Chromium remembers that a module's address has failed, so each attempt has one of its own.
    const urls = files.map((file) => new URL(`${file}?${Date.now()}`, import.meta.url).href);
    await Promise.allSettled(urls.map((url) => import(url)));
    this.#install();
    this.grid.loop.requestDraw();
  }
}
