import type { CSSResult } from 'lit';
import type { GridFeatureClass } from './grid';

/** The features and styles of one folder under `features`. */
export interface GridModule {
  readonly features: readonly GridFeatureClass[];
  readonly styles: readonly CSSResult[];
}

/** The modules that are scripts of their own. */
export type ModuleName =
  'editing' | 'tree' | 'ranges' | 'sheet' | 'reordering' | 'dragging' | 'grouping';

const KEY = Symbol.for('deep-grid modules');

/** Those that the page has loaded. The scripts share no code, so they meet on the global object. */
export function loadedModules(): Map<ModuleName, GridModule> {
  const page = globalThis as { [KEY]?: Map<ModuleName, GridModule> };
  page[KEY] ??= new Map();
  return page[KEY];
}
