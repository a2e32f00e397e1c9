import { h } from '../../core/dom';
import type { Row } from '../../core/tile-cache';
import type { Grid } from '../../grid/grid';
import { type Load, loadOf } from './load';
import { RowDrag } from './row-drag';
import { loadedRow, nameOf, viewAt } from './rows';

const TEXT_FIELDS = 'input:not([type=checkbox],[type=radio]),textarea,select,[contenteditable]';

/**
 * Begins the browser's own drag, which Vaadin's drop targets and other programs understand. What is
 * dragged is the table's body, since that stays in the DOM while its rows are recycled.
 */
export class PointerDrag {
  /** The row that was under the pointer when it went down. */
  #pressed: Row | undefined;

  constructor(private readonly grid: Grid) {
    const { element } = grid.body;
    element.addEventListener('pointerdown', (event) => this.#hold(this.#rowOf(event)), true);
    element.addEventListener('pointerup', () => this.#hold(undefined), true);
    element.addEventListener('dragstart', (event) => {
      if (event.composedPath()[0] === element) this.#start(event);
    });
    element.addEventListener('dragend', (event) => {
      if (event.composedPath()[0] !== element) return;
      event.stopPropagation();
      this.#hold(undefined);
      RowDrag.current?.end();
    });
  }

  /** The body is draggable only during a press, as text in it could otherwise not be marked. */
  #hold(row: Row | undefined): void {
    this.#pressed = row;
    if (row) this.grid.body.element.draggable = true;
    else this.grid.body.element.removeAttribute('draggable');
  }

  #rowOf(event: PointerEvent): Row | undefined {
    const { grid } = this;
    const cell = event.button === 0 ? grid.body.cellOf(event) : undefined;
    const row = cell && viewAt(grid, event.clientY)?.data;
    if (!cell || !canDrag(grid, row)) return undefined;
    const marksCells = grid.channel.states.cellSelection && cell.column.index > 0;
    const path = event.composedPath();
    const inField = path
      .slice(0, path.indexOf(cell.element))
      .some((node) => node instanceof Element && (node.matches(TEXT_FIELDS) || isTextField(node)));
    return marksCells || inField ? undefined : row;
  }

  #start(event: DragEvent): void {
    const { grid } = this;
    const { dataTransfer } = event;
    const row = this.#pressed && (loadedRow(grid, this.#pressed.key) ?? this.#pressed);
    if (!dataTransfer || !canDrag(grid, row)) {
      event.preventDefault();
      return;
    }
    // A drag source around the grid would take the drag for its own.
    event.stopPropagation();
    const load = loadOf(grid, row);
    // Firefox starts no drag without data.
    for (const entry of Object.entries({ 'text/plain': '', ...load.data })) {
      dataTransfer.setData(...entry);
    }
    this.#showImage(dataTransfer, load);
    const drag = new RowDrag(grid, load, 'pointer');
    for (const type of ['dragenter', 'dragover', 'drop'] as const) {
      drag.listen(type, (passing) => guard(drag, passing));
    }
  }

  #showImage(dataTransfer: DataTransfer, { row, selection, keys, whole }: Load): void {
    const { grid } = this;
    const given = selection ? grid.channel.states.dragging?.count : undefined;
    const count = given ?? (whole ? keys.length > 1 && keys.length : `${keys.length}+`);
    const card = h(
      'div',
      { part: 'dragstart-row' },
      h('span', {}, nameOf(grid, row)),
      count !== false && h('span', { part: 'drag-count' }, String(count)),
    );
    const image = grid.frameElement.appendChild(h('div', { id: 'drag-image' }, card));
    dataTransfer.setDragImage(image, image.matches(':dir(rtl)') ? image.offsetWidth : 0, 0);
    requestAnimationFrame(() => image.remove());
  }
}

export function canDrag(grid: Grid, row: Row | undefined): row is Row {
  return !!grid.channel.states.dragging && !grid.disabled && !!row && !row.extras.dragDisabled;
}

/** Vaadin's fields have padding and buttons around their input. */
function isTextField(element: Element): boolean {
  return element.localName === 'vaadin-input-container';
}

/**
 * Keeps a drag from the page's targets if they would get no rows or only some. The browser takes
 * data only as a drag starts, so what the server has sent since is laid over it for the drop.
 */
function guard(drag: RowDrag, event: DragEvent): void {
  const { serverData, source } = drag;
  const onGrid = event
    .composedPath()
    .some((node) => (node as Element).localName === source.host.localName);
  if (drag.answer === 'refused' || (!drag.isComplete && !onGrid)) {
    event.stopPropagation();
    if (event.type === 'drop') event.preventDefault();
  } else if (serverData && event.type === 'drop' && event.dataTransfer) {
    const getData = (type: string) => serverData[/^text$/i.test(type) ? 'text/plain' : type] ?? '';
    Object.defineProperties(event.dataTransfer, {
      types: { value: Object.keys(serverData), configurable: true },
      getData: { value: getData, configurable: true },
    });
  }
}
