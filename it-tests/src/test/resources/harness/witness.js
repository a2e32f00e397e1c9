// Watches over the user's shoulder, and notes what each gesture was meant for. It reads only what
// is drawn, at the moment of the event, and must be installed before the grid is.
(() => {
  const EDITABLE = ['amount', 'units'];
  const gestures = [];
  let told = false;
  let lateness = 0;
  /** The cell that the user means to type in; undefined if the screen did not show which. */
  let cursor;
  let focusedCell;
  let betweenValues = true;
  let menuTarget;
  let pressed;

  const all = (selector) => [
    ...document.querySelector('deep-grid').shadowRoot.querySelectorAll(selector),
  ];
  const rowAt = (index) => all(`tbody [data-row-index="${index}"]`)[0];
  const itemOf = (row) => row?.querySelector('[data-column-key=id]')?.textContent || undefined;
  const editable = () =>
    all('thead tr:first-child [data-column-key]')
      .sort((a, b) => a.ariaColIndex - b.ariaColIndex)
      .map((cell) => cell.dataset.columnKey)
      .filter((key) => EDITABLE.includes(key));
  const hasNotice = () => !!document.querySelector('vaadin-notification-card');

  function under(event) {
    const cell = event.composedPath().find((node) => node.matches?.('tbody [data-column-key]'));
    const covers = (row) => {
      const { top, bottom } = row.getBoundingClientRect();
      return top <= event.clientY && event.clientY < bottom;
    };
    const row = cell?.ariaRowSpan ? all('tbody [data-row-index]').find(covers) : cell?.parentNode;
    const item = itemOf(row);
    const checkbox = cell?.part.contains('selection-cell');
    return (
      item && {
        item,
        column: cell.dataset.columnKey,
        checkbox,
        ticked: row.ariaSelected === 'true',
      }
    );
  }

  function below(item) {
    const own = all('tbody [data-row-index]').find((row) => itemOf(row) === item);
    let index = Number(own?.dataset.rowIndex) + 1;
    while (rowAt(index)?.matches('[part~=group-row], [part~=subtotal-row]')) index++;
    return itemOf(rowAt(index));
  }

  function after({ item, column }, key) {
    const columns = editable();
    if (!columns.includes(column)) return undefined;
    const beside = key === 'Tab' && columns[columns.indexOf(column) + 1];
    if (beside) return { item, column: beside };
    const next = below(item);
    return next && { item: next, column: key === 'Tab' ? columns[0] : column };
  }

  const listen = (type, listener) =>
    addEventListener(type, (event) => event.isTrusted && listener(event), true);

  // A move within the shadow root is not heard outside it.
  const focused = (event) => {
    const cell = event.composedPath().find((node) => node.matches?.('[data-column-key]'));
    focusedCell = cell ?? focusedCell;
  };

  listen('mousedown', (event) => {
    document.querySelector('deep-grid').shadowRoot.addEventListener('focusin', focused);
    pressed = under(event);
    const path = event.composedPath();
    if (path.some((node) => node.role === 'menuitem')) return;
    cursor = pressed;
    betweenValues = true;
    gestures.push({ kind: 'press' });
    if (event.button === 2) menuTarget = pressed;
    else if (pressed?.checkbox)
      gestures.push({ kind: pressed.ticked ? 'untick' : 'tick', ...pressed });
    else if (pressed && path[0].localName !== 'button')
      gestures.push({ kind: 'click', ...pressed });
  });

  listen('click', (event) => {
    const path = event.composedPath();
    if (path[0].localName === 'button') gestures.push({ kind: 'button', ...pressed });
    if (path.some((node) => node.role === 'menuitem'))
      gestures.push({ kind: 'menu', ...menuTarget });
  });

  listen('keydown', ({ key }) => {
    if (!/^\d$/.test(key)) {
      cursor = cursor && after(cursor, key);
      betweenValues = true;
    } else if (betweenValues) {
      const shown = {
        item: itemOf(focusedCell?.parentNode),
        column: focusedCell?.dataset.columnKey,
      };
      gestures.push({
        kind: 'value',
        ...cursor,
        shownItem: shown.item,
        shownColumn: shown.column,
        value: key,
      });
      cursor ??= shown.item && shown;
      betweenValues = false;
    } else {
      gestures.at(-1).value += key;
    }
  });

  new MutationObserver(() => {
    told ||= hasNotice();
  }).observe(document.body, { childList: true, subtree: true });

  const { send } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.send = function (body) {
    setTimeout(() => send.call(this, body), lateness);
  };

  window.witness = {
    delayRequests: (milliseconds) => {
      lateness = milliseconds;
    },
    /** The middle of a drawn cell in full view, chosen by a fraction. */
    spot: (selector, fraction) => {
      const port = all('[part~=scroller]')[0].getBoundingClientRect();
      const top = all('thead')[0].getBoundingClientRect().bottom;
      const boxes = all('tbody [data-row-index]').flatMap((row) => {
        const { y, height } = row.getBoundingClientRect();
        const column = all(`tbody ${selector}`).at(-1)?.getBoundingClientRect();
        const inView = y > top + 40 && y + height < port.bottom - 20;
        return itemOf(row) && column && inView
          ? [[column.x + column.width / 2, y + height / 2 + 0.5]]
          : [];
      });
      return boxes[Math.floor(fraction * boxes.length)] ?? [];
    },
    pressedEditableCell: () => EDITABLE.includes(pressed?.column),
    testimony: () => {
      const testimony = JSON.stringify({ gestures: gestures.splice(0), told });
      told = hasNotice();
      return testimony;
    },
  };
})();
