import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import type { RowView } from '../../grid/row-view';
import { Announcer } from './announcer';
import { DropZone } from './drop-zone';
import { KeyboardDrag } from './keyboard-drag';
import { PointerDrag } from './pointer-drag';
import { PointerDrop } from './pointer-drop';
import { RowDrag } from './row-drag';

/** Lets the user drag a grid's rows and drop on it, and marks the rows with their part in that. */
export class Dragging implements GridFeature {
  readonly #announcer: Announcer;
  readonly #keyboard: KeyboardDrag;
  readonly #drop: PointerDrop;
  #showsCount = false;

  constructor(private readonly grid: Grid) {
    const { channel, table } = grid;
    const zone = new DropZone(grid);
    this.#announcer = new Announcer(grid);
    this.#keyboard = new KeyboardDrag(grid, zone, this.#announcer);
    this.#drop = new PointerDrop(grid, zone);
    new PointerDrag(grid);
    channel.onCommand('dragStarted', (answer) => {
      if (this.#own?.number === answer.drag) this.#own.answered(answer);
    });
    for (const state of ['dragging', 'texts'] as const) {
      channel.onState(state, () => {
        if (channel.states.dragging)
          table.setAttribute('aria-description', channel.text('dragHint'));
        else table.removeAttribute('aria-description');
      });
    }
  }

  hostConnected(): void {
    RowDrag.changes.addEventListener('change', this.#changed);
  }

  hostDisconnected(): void {
    this.#own?.end();
    this.#drop.leave();
    RowDrag.changes.removeEventListener('change', this.#changed);
  }

  key(event: KeyboardEvent, place: Place): boolean {
    return this.#keyboard.key(event, place);
  }

  paintRow({ element, data }: RowView): void {
    const drag = this.#own;
    const expected = drag?.answer === 'awaited' && drag.load.keys.includes(data?.key ?? -1);
    element.part.toggle('drag-source-row', expected || (!!drag && !!data?.extras.dragged));
    element.part.toggle('drag-disabled-row', !!data?.extras.dragDisabled);
    element.part.toggle('drop-disabled-row', !!data?.extras.dropDisabled);
  }

  /** The drag of this grid's rows. */
  get #own(): RowDrag | undefined {
    return RowDrag.current?.source === this.grid ? RowDrag.current : undefined;
  }

  readonly #changed = (): void => {
    const { host, body } = this.grid;
    const drag = this.#own;
    host.toggleAttribute('dragging-rows', !!drag && drag.answer !== 'refused');
    for (const row of body.rows.values()) this.paintRow(row);
    // The drag image was made before the server had counted the rows, and cannot be changed.
    const unseen = drag?.by === 'pointer' && !!drag.count && drag.count !== drag.load.keys.length;
    if (unseen) this.#announcer.show(drag.summary);
    else if (this.#showsCount) this.#announcer.clear();
    this.#showsCount = unseen;
    this.#keyboard.update();
  };
}
