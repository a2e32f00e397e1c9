import { DeepElement } from '../core/deep-element';
import { h } from '../core/dom';
import type { ScrollLoop } from '../core/scroll-loop';
import { statusStyles } from '../core/status';
import { themeStyles } from '../core/theme';
import * as columns from '../features/columns';
import * as editing from '../features/editing';
import * as rows from '../features/rows';
import * as scrolling from '../features/scrolling';
import * as tree from '../features/tree';
import { Grid } from './grid';
import { GridSize } from './grid-size';
import { gridStyles } from './grid-styles';

/** In the order in which they are offered a key. */
const MODULES = [editing, tree, rows, columns, scrolling];

/** A table that virtualises its rows and columns, and loads them from its server component. */
export class DeepGrid extends DeepElement {
  static override properties = { theme: {} };
  static override styles = [
    themeStyles,
    statusStyles,
    gridStyles,
    MODULES.map((module) => module.styles).reverse(),
  ];

  #grid: Grid | undefined;

  protected override createLoop(): ScrollLoop {
    this.renderRoot.querySelector('#frame')?.prepend(h('div', { id: 'probe' }));
    this.#grid = new Grid(this, [GridSize, ...MODULES.flatMap((module) => module.features)]);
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
