import { fill, h } from '../../core/dom';
import { isPlain } from '../../core/keys';
import type { Grid, GridFeature } from '../../grid/grid';
import { OutcomeMarks } from './outcome-marks';
import type { Report } from './wire';

/** Says why a batch was not saved. It takes its room from the rows, and so covers no cell. */
export class ReportPanel implements GridFeature {
  readonly #title = h('div', { part: 'range-report-title' });
  readonly #close = h('button', { part: 'range-report-close-button', type: 'button' });
  /** It can be scrolled by keyboard, though no line is a button. */
  readonly #lines = h('ul', { tabindex: 0 });
  readonly #element = h(
    'div',
    { part: 'range-report', role: 'alert' },
    this.#title,
    this.#close,
    this.#lines,
  );
  #shown: Report | undefined;
  #closedId: number | undefined;

  constructor(private readonly grid: Grid) {
    const { channel } = grid;
    new OutcomeMarks(grid);
    this.#close.addEventListener('click', () => this.#dismiss());
    this.#lines.addEventListener('click', ({ target }) => this.#goTo(target as Element));
    this.#element.addEventListener('keydown', (event) => {
      if (!this.key(event)) return;
      event.preventDefault();
      event.stopPropagation();
    });
    channel.onState('rangeReport', (report) => {
      if (!report) this.#closedId = undefined;
      this.#show(report && report.id !== this.#closedId ? report : undefined);
    });
    channel.onState('texts', () => this.#show(this.#shown));
  }

  key(event: KeyboardEvent): boolean {
    const closes = !!this.#shown && event.key === 'Escape' && isPlain(event);
    if (closes) this.#dismiss();
    return closes;
  }

  #dismiss(): void {
    this.#closedId = this.#shown?.id;
    this.#show(undefined);
    this.grid.channel.call('closeReport', {});
  }

  #show(report: Report | undefined): void {
    const { channel, focus, frameElement } = this.grid;
    const hadKeyboard = this.#element.matches(':focus-within');
    const isNew = report?.id !== this.#shown?.id;
    this.#shown = report;
    // An alert is read out when it enters the page.
    if (isNew) this.#element.remove();
    if (report) {
      fill(this.#title, [h('bdi', {}, report.title)]);
      fill(this.#close, [channel.text('batchClose')]);
      fill(this.#lines, report.lines.map(lineOf));
      this.#lines.hidden = report.lines.length === 0;
      this.#lines.tabIndex = this.#lines.querySelector('button') ? -1 : 0;
      if (isNew) this.#open(frameElement);
    }
    if (hadKeyboard && !this.#element.matches(':focus-within')) focus.take();
  }

  /** The focused row stays in view as the rows lose room. */
  #open(parent: HTMLElement): void {
    const { focus, loop } = this.grid;
    const { from = 0, to = 0 } = loop.frame?.visible ?? {};
    const { area, row } = focus.place;
    parent.append(this.#element);
    if (area !== 'body' || row < from || row >= to) return;
    loop.scrollTo({ index: row, align: 'auto' });
    this.#uncoverFocus();
  }

  /** In a grid that grows with its rows, it sticks to the window's edge and lies over them. */
  #uncoverFocus(): void {
    const { focus, host } = this.grid;
    const cell = focus.elementAt(focus.place);
    if (!cell || !host.hasAttribute('all-rows-visible') || !host.matches(':focus-within')) return;
    const { top, bottom } = cell.getBoundingClientRect();
    const covered = top < 0 || bottom > this.#element.getBoundingClientRect().top;
    if (covered) cell.scrollIntoView({ block: 'center', inline: 'nearest' });
  }

  #goTo(target: Element): void {
    const { focus, columns, loop, range } = this.grid;
    const item = target.closest('button')?.parentElement;
    const line = item && this.#shown?.lines[[...this.#lines.children].indexOf(item)];
    const column = columns.layout.byId(line?.column ?? -1)?.index;
    if (line?.row === undefined || column === undefined || line.row >= loop.loader.size) return;
    focus.moveTo({ area: 'body', row: line.row, column });
    range?.collapse();
    this.#uncoverFocus();
  }
}

function lineOf({ place, text, row, column }: Report['lines'][number]): HTMLElement {
  const content = [place && h('b', {}, h('bdi', {}, place)), place && ' ', h('bdi', {}, text)];
  const part = 'range-report-line';
  const line =
    row === undefined || column === undefined
      ? h('div', { part }, ...content)
      : h('button', { part, type: 'button' }, ...content);
  return h('li', {}, line);
}
