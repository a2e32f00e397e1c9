import { DeepElement } from '../core/deep-element';
import { h } from '../core/dom';
import type { ScrollLoop } from '../core/scroll-loop';
import { statusStyles } from '../core/status';
import { themeStyles } from '../core/theme';
import * as columns from '../features/columns';
import * as rows from '../features/rows';
import * as scrolling from '../features/scrolling';
import { Grid } from './grid';
import { GridSize } from './grid-size';
import { gridStyles } from './grid-styles';
import type { GridModule, ModuleName } from './module-registry';
import { Modules } from './modules';

const frame: GridModule = { features: [GridSize], styles: [themeStyles, statusStyles, gridStyles] };

/** In the order in which they are offered a key. Those given by name are loaded on first use. */
const MODULES: readonly (GridModule | ModuleName)[] = [
  frame,
  'dragging',
  'sheet',
  'editing',
  'tree',
  'ranges',
  rows,
  columns,
  'reordering',
  'grouping',
  scrolling,
];

/** A table that virtualises its rows and columns, and loads them from its server component. */
export class DeepGrid extends DeepElement {
  static override properties = { theme: {} };
  static override styles = [frame, scrolling, columns, rows].flatMap(({ styles }) => styles);

  #grid: Grid | undefined;

  protected override createLoop(): ScrollLoop {
    this.renderRoot.querySelector('#frame')?.prepend(h('div', { id: 'probe' }));
    this.#grid = new Grid(this);
    new Modules(this.#grid, MODULES);
    return this.#grid.loop;
  }

  protected override updated(): void {
    this.#grid?.heights.reset();
  }

  protected override createContent(): HTMLElement {
    const group = (tag: string, part: string) => h(tag, { role: 'rowgroup', part });
    const groups = [group('thead', 'header'), group('tbody', 'body'), group('tfoot', 'footer')];
    return h('table', { role: 'grid', tabindex: 0 }, ...groups);
  }
}
