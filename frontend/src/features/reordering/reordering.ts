import { clamp, firstIndex } from '../../core/numbers';
import { isRightToLeft } from '../../core/viewport';
import type { ColumnLayout, PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import type { Span } from '../../wire';
import { bandsOf, cellOf, headerAt, isInControl, spanAround, stretch } from '../columns/bands';
import { arrowStep, drag } from '../columns/gestures';

declare module '../../wire' {
  interface ColumnDefinition {
    /** It is not reorderable. */
    readonly fixed?: true;
  }
  interface States {
    reordering: boolean;
  }
  interface Calls {
    /** Moves the header cell in a row and column past another column. */
    reorder: {
      readonly row: number;
      readonly column: number;
      readonly target: { readonly column: number };
    };
  }
}

/** A drag scrolls the columns when it comes this near to their edge. */
const EDGE = 40;

/** Moves a column or a group by dragging its header, or by Shift and an arrow key. */
export class Reordering implements GridFeature {
  /** The layout that a moved column is about to leave. The view then follows the focus. */
  #leaving: ColumnLayout | undefined;

  constructor(private readonly grid: Grid) {
    grid.head.addEventListener('pointerdown', (event) => this.#pressed(event));
    grid.channel.onState('reordering', (allowed) =>
      grid.head.classList.toggle('reordering', allowed),
    );
  }

  key(event: KeyboardEvent, place: Place): boolean {
    const step = event.shiftKey && arrowStep(this.grid, event);
    const own = step && this.#movable(place);
    if (own) this.#move(place, this.#passed(own, step > 0 ? own.to : own.from - 1)?.from);
    return !!own;
  }

  draw(): void {
    const { columns, focus } = this.grid;
    if (!this.#leaving || this.#leaving === columns.layout) return;
    this.#leaving = undefined;
    focus.reveal();
  }

  /** The columns under a header cell, if they can be moved. */
  #movable(place: Place | undefined): Span | undefined {
    const { grid } = this;
    const band = headerAt(grid, place);
    if (!place || !band || !grid.channel.states.reordering || grid.disabled) return undefined;
    const own = spanAround(grid, band, place.column);
    const members = grid.columns.layout.columns.slice(own.from, own.to);
    const heads = band.kind === 'title' || cellOf(band, members[0]?.id ?? -1)?.joined;
    return heads && !members.some(({ definition }) => definition.fixed) ? own : undefined;
  }

  #groupsAround(index: number): Span[] {
    const { grid } = this;
    const bands = [...bandsOf(grid, 'header'), ...bandsOf(grid, 'footer')];
    return bands.map((band) => spanAround(grid, band, index));
  }

  /** The column or group, as near to an index as is allowed, that some columns would move past. */
  #passed(own: Span, index: number): Span | undefined {
    const { columns } = this.grid.columns.layout;
    const side = columns[own.from]?.definition.frozen;
    const outer = this.#groupsAround(own.from).filter(
      ({ from, to }) => to - from > own.to - own.from,
    );
    const room = stretch(own.from, (at) => {
      const other = columns[at]?.definition;
      return (
        !!other && !other.fixed && other.frozen === side && outer.every((group) => holds(group, at))
      );
    });
    const at = clamp(index, room.from, room.to - 1);
    if (holds(own, at)) return undefined;
    const groups = this.#groupsAround(at).filter((group) => !holds(group, own.from));
    const passed = stretch(at, (other) => groups.some((group) => holds(group, other)));
    return holds(room, passed.from) && holds(room, passed.to - 1) ? passed : undefined;
  }

  async #move({ row, column }: Place, past = -1): Promise<void> {
    const { layout } = this.grid.columns;
    const [own, target] = [layout.columns[column], layout.columns[past]];
    // Until the last move is answered, a repeated key would pass the same column, and so undo it.
    if (!own || !target || this.#leaving) return;
    this.#leaving = layout;
    await this.grid.channel.call('reorder', { row, column: own.id, target: { column: target.id } });
    if (layout === this.grid.columns.layout) this.grid.loop.draw();
    this.#leaving = undefined;
  }

  #pressed(down: PointerEvent): void {
    const { grid } = this;
    const place = grid.focus.placeOf(down);
    const own = down.button === 0 && !isInControl(grid, down) && this.#movable(place);
    if (!place || !own) return;
    const { columns, frameElement, loop } = grid;
    const { layout } = columns;
    const { frozen } = layout.columns[own.from] as PlacedColumn;
    const startOf = (index: number) => layout.columns[index]?.start ?? layout.total;
    const line = elementFor('drop-line');
    const ghost = elementFor('drag-ghost');
    const cell = grid.focus.elementAt(place);
    ghost.textContent = cell?.ariaLabel ?? cell?.textContent ?? '';
    const rightToLeft = isRightToLeft(grid.host);
    const box = loop.scroller.getBoundingClientRect();
    const origin = rightToLeft ? box.right - down.clientX : down.clientX - box.left;
    let x = origin;
    let passed: Span | undefined;
    let frame = 0;

    const follow = () => {
      const { offset, width } = columns;
      const claimed = grid.features.some((feature) => feature.claimsHeader?.());
      const [least, most] = frozen ? [0, width] : [layout.startWidth, width - layout.endWidth];
      const push = Math.max(0, x - most + EDGE) + Math.min(0, x - least - EDGE);
      if (!frozen && !claimed && push) loop.scroller.scrollLeft += (rightToLeft ? -push : push) / 3;
      const shift = frozen === 'end' ? layout.total - width : frozen ? 0 : offset;
      const pointed = clamp(x, least, most - 1) + shift;
      const index = firstIndex(layout.columns.length, (at) => startOf(at + 1) > pointed);
      passed = claimed ? undefined : this.#passed(own, index);
      const edge = passed && startOf(passed.from < own.from ? passed.from : passed.to);
      line.hidden = !passed;
      line.style.insetInlineStart = `${clamp((edge ?? 0) - shift - 1, least, most - 2)}px`;
      ghost.style.insetInlineStart = `${clamp(x, 0, width - 100)}px`;
    };
    const eachFrame = () => {
      follow();
      frame = requestAnimationFrame(eachFrame);
    };
    drag(grid, down, {
      threshold: 6,
      move: (distance) => {
        x = origin + distance;
        if (frame) return;
        frameElement.append(line, ghost);
        eachFrame();
      },
      end: (done) => {
        cancelAnimationFrame(frame);
        follow();
        line.remove();
        ghost.remove();
        // The indexes mean other columns if the app has changed them meanwhile.
        const same = layout.columns.every(
          ({ id, index }) => columns.layout.byId(id)?.index === index,
        );
        if (done && same) this.#move(place, passed?.from);
      },
    });
  }
}

function holds({ from, to }: Span, index: number): boolean {
  return index >= from && index < to;
}

function elementFor(part: string): HTMLElement {
  const element = document.createElement('div');
  element.setAttribute('part', part);
  return element;
}
