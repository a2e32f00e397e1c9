// Drives and watches each contender in the same way. It runs in every benchmark page.
window.bench = (() => {
  const frame = () => new Promise(requestAnimationFrame);
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const shadow = (tag) => document.querySelector(tag)?.shadowRoot;
  const all = (root, selector) => [...(root?.querySelectorAll(selector) ?? [])];

  const contenders = {
    'deep-grid': {
      scroller: () => shadow('deep-grid')?.querySelector('[part~=scroller]'),
      rows: () => all(shadow('deep-grid'), 'tbody tr'),
      index: (row) => Number(row.dataset.rowIndex),
      loaded: (row) => !row.ariaBusy,
    },
    'vaadin-grid': {
      scroller: () => shadow('vaadin-grid')?.querySelector('#table'),
      rows: () => all(shadow('vaadin-grid'), 'tbody#items tr:not([hidden])'),
      index: (row) => row.index,
      loaded: (row) => !row.hasAttribute('loading'),
    },
    '.ag-root': {
      scroller: () => document.querySelector('.ag-grid-viewport'),
      rows: () => all(document, '.ag-row'),
      index: (row) => Number(row.getAttribute('row-index')),
      loaded: (row) => !row.classList.contains('ag-row-loading') && row.textContent !== '',
    },
    '#bare': {
      scroller: () => document.querySelector('#bare'),
      rows: () => all(document, '.row'),
      index: (row) => row.index,
      loaded: () => true,
    },
  };
  const tag = () => Object.keys(contenders).find((name) => document.querySelector(name));
  const contender = () => contenders[tag()];

  /** The rows in the viewport if all have their data and they reach its bottom edge. */
  function loadedRows() {
    const port = contender()?.scroller();
    if (!port) return undefined;
    const { top } = port.getBoundingClientRect();
    const bottom = top + port.clientHeight;
    const rows = contender()
      .rows()
      .map((row) => ({ row, box: row.getBoundingClientRect() }))
      .filter(({ box }) => box.bottom > top + 50 && box.top < bottom);
    const full = rows.some(({ box }) => box.bottom >= bottom - 20);
    return full && rows.every(({ row }) => contender().loaded(row))
      ? rows.map(({ row }) => contender().index(row))
      : undefined;
  }

  /** Whether a row has a cell at the viewport's right edge. */
  function lastColumnDrawn() {
    const port = contender().scroller();
    const edge = port.getBoundingClientRect().left + port.clientWidth - 30;
    return all(contender().rows()[0], 'td, .ag-cell').some((cell) => {
      const { left, right } = cell.getBoundingClientRect();
      return left <= edge && edge <= right;
    });
  }

  async function until(test, patience = 300_000) {
    const deadline = performance.now() + patience;
    while (!test()) {
      if (performance.now() > deadline) throw new Error(`${tag()} did not show its rows`);
      await painted();
    }
    return performance.now();
  }

  return {
    firstRows: until(() => loadedRows() || document.querySelector('#no-grid')),
    firstIndex: () => Math.min(...loadedRows()),

    counted: () => until(() => shadow('deep-grid').querySelector('table').ariaRowCount !== '-1'),

    async rest() {
      const shown = () => loadedRows() || document.querySelector('#grids:empty');
      const busy = () =>
        Object.values(window.Vaadin?.Flow?.clients ?? {}).some((c) => c.isActive());
      let calm = 0;
      await until(() => {
        calm = shown() && !busy() ? calm + 1 : 0;
        return calm === 15;
      }, 20_000);
    },

    /** Milliseconds from the call until the row and its neighbours are painted. */
    async jump(index) {
      const start = performance.now();
      document.querySelector(tag()).scrollToIndex(index);
      return (await until(() => loadedRows()?.includes(index))) - start;
    },

    /** Pastes at the first row's second cell. Milliseconds until that shows its new value. */
    async paste(text) {
      const cell = () =>
        shadow('deep-grid').querySelector('tbody tr[data-row-index="0"] td[aria-colindex="2"]');
      cell().dispatchEvent(new MouseEvent('mousedown', { bubbles: true, composed: true }));
      dispatchEvent(new MouseEvent('mouseup'));
      cell().focus();
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      const start = performance.now();
      cell().dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, composed: true }),
      );
      const [first] = text.split(/[\t\r\n]/, 1);
      const report = () => shadow('deep-grid').querySelector('[part~=range-report]')?.textContent;
      const end = await until(() => cell()?.textContent === first || report(), 120_000);
      if (report()) throw new Error(report());
      return end - start;
    },

    /** Has the server run its next step. Milliseconds until the rows that then stay are painted. */
    async step() {
      const grid = document.querySelector(tag());
      const before = grid.dataset.steps;
      const busy = () => Object.values(Vaadin.Flow.clients).some((client) => client.isActive());
      const start = performance.now();
      grid.dispatchEvent(new Event('step'));
      let calm = [];
      await until(() => {
        const shown = grid.dataset.steps !== before && !busy() && loadedRows();
        calm = shown ? [...calm, performance.now()] : [];
        return calm.length === 15;
      });
      return calm[0] - start;
    },

    /** The number in the first cell of a row. */
    numberAt(index) {
      const row = contender()
        .rows()
        .find((each) => contender().index(each) === index);
      const cell = row.querySelector('td');
      return Number((cell.querySelector('slot')?.assignedNodes()[0] ?? cell).textContent);
    },

    /** Scrolls by a step a frame. If asked to, it counts the frames that lack a row or a column. */
    async scroll({ frames, x = 0, y = 0, watch = false }) {
      const port = contender().scroller();
      const range = port.scrollWidth - port.clientWidth;
      let left = port.scrollLeft;
      let step = x;
      let blank = 0;
      for (let i = 0; i < frames; i++) {
        await frame();
        if (watch && !(loadedRows() && lastColumnDrawn())) blank++;
        if (left + step < 0 || left + step > range) step = -step;
        left += step;
        if (x) port.scrollLeft = left;
        if (y) port.scrollTop += y;
      }
      await painted();
      return blank;
    },

    /** AG Grid's infinite row model. Its rows are made in the page, at no network cost. */
    agGrid({ rows, columns, latency, measured }) {
      const make = (start, end) =>
        Array.from({ length: end - start }, (_, at) => ({ row: start + at }));
      const data = measured
        ? { rowData: make(0, 20_000) } // The infinite model cannot measure rows.
        : {
            rowModelType: 'infinite',
            cacheBlockSize: 100,
            datasource: {
              getRows: ({ startRow, endRow, successCallback }) =>
                setTimeout(() => successCallback(make(startRow, endRow), rows), latency),
            },
          };
      document.body.innerHTML = '<div style="height:100vh"></div>';
      agGrid.createGrid(document.body.firstChild, {
        ...data,
        rowHeight: 36,
        rowBuffer: 5,
        animateRows: false,
        columnDefs: Array.from({ length: columns }, (_, c) => ({
          headerName: `c${c}`,
          width: 130,
          sortable: false,
          valueGetter: ({ data }) => data && text(data.row, c, measured),
          ...(measured &&
            c === 1 && {
              wrapText: true,
              autoHeight: true,
              cellStyle: { lineHeight: '22px', padding: '4px 16px' },
            }),
        })),
      });
    },

    /** The least that a recycled DOM can do: the visible cells, with no header and no loading. */
    bare({ columns }) {
      document.body.innerHTML = `<style>
        #bare { height: 100vh; overflow: auto; font: 16px/35px sans-serif; background: #fff }
        #bare > div { position: relative; height: 8000000px; width: ${columns * 130}px }
        .row { position: absolute; display: flex; height: 35px; border-bottom: 1px solid #ddd }
        .row > div { width: 98px; padding: 0 16px; overflow: clip; text-overflow: ellipsis; white-space: nowrap }
        </style><div id="bare"><div></div></div>`;
      const port = document.querySelector('#bare');
      const rows = Array.from({ length: Math.ceil(innerHeight / 36) + 2 }, () => {
        const row = port.firstChild.appendChild(document.createElement('div'));
        row.className = 'row';
        row.innerHTML = '<div>.</div>'.repeat(Math.min(columns, Math.ceil(innerWidth / 130)));
        return row;
      });
      const draw = () => {
        const first = Math.floor(port.scrollTop / 36);
        for (let index = first; index < first + rows.length; index++) {
          const row = rows[index % rows.length];
          if (row.index === index) continue;
          row.index = index;
          row.style.top = `${index * 36}px`;
          row.childNodes.forEach((cell, c) => {
            cell.firstChild.data = text(index, c, false);
          });
        }
      };
      port.addEventListener('scroll', draw);
      draw();
    },
  };

  function text(row, column, measured) {
    const own = `r${row}c${column}`;
    return measured && column === 1 ? `${own} `.repeat(1 + (row % 3)).trim() : own;
  }
})();
