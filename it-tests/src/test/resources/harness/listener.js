// Notes what a grid tells its user, and which row each press lands on. It reads only what is drawn.
(() => {
  const host = document.querySelector('deep-grid');
  const root = host.shadowRoot;
  const all = (selector) => [...root.querySelectorAll(selector)];
  const rows = () => all('tbody [data-row-index]').filter((row) => row.getClientRects().length);
  const cards = new WeakSet();
  const heard = [];
  let pressed = '';

  const hear = (text, reason = '') => text && heard.push({ text, reason });

  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      for (const node of addedNodes) {
        if (target.id === 'range-outcome') hear(node.textContent);
        else if (node.part?.contains('range-report'))
          hear(node.firstChild.textContent, node.lastChild.textContent);
      }
    }
  }).observe(root, { childList: true, subtree: true });

  new MutationObserver(() => {
    for (const card of document.querySelectorAll('vaadin-notification-card')) {
      if (!cards.has(card) && hear(card.textContent)) cards.add(card);
    }
  }).observe(document.body, { childList: true, subtree: true });

  const nameAt = (y) => {
    const row = rows().find((own) => {
      const { top, bottom } = own.getBoundingClientRect();
      return top <= y && y < bottom;
    });
    return row ? harness.text(row.querySelector('[data-column-key=name]')).trim() : '';
  };
  addEventListener(
    'mousedown',
    ({ clientY }) => {
      pressed = nameAt(clientY);
    },
    true,
  );

  const markOf = (cell) => ({
    row: Number(cell.parentNode.dataset.rowIndex),
    column: cell.dataset.columnKey,
    merged: cell.ariaRowSpan > 1,
  });

  window.listener = {
    heard,
    pressed: () => pressed,
    /** The middles of the columns, and of the rows that are clear of the edges and what sticks. */
    spots: () => {
      const top = all('thead')[0].getBoundingClientRect().bottom;
      const { bottom } = all('[part~=scroller]')[0].getBoundingClientRect();
      const middle = (element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x: x + width / 2, y: y + height / 2 };
      };
      const heads = all('thead tr:first-child [data-column-key]');
      return {
        columns: Object.fromEntries(heads.map((th) => [th.dataset.columnKey, middle(th).x])),
        rows: Object.fromEntries(
          rows()
            .map((row) => [row.dataset.rowIndex, middle(row).y])
            .filter(([, y]) => y > top + 75 && y < bottom - 60),
        ),
      };
    },
    withPart: (part) => all(`[part~=${part}]`).map(markOf),
    /** The cells that are tinted, or else the one with the focus. */
    marked: () => {
      const tinted = all('[part~=selected-cell]');
      return (tinted.length ? tinted : all('tbody [data-column-key]:focus')).map(markOf);
    },
  };
})();
