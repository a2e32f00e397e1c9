// Runs in every page before its own scripts. It records traffic and reads the DOM contract.
window.harness = (() => {
  const traffic = { requests: [], responses: [] };

  const { open, send } = XMLHttpRequest.prototype;
  const uidl = new WeakSet();
  let answered;
  let leaving = false;
  let heldRequests;
  XMLHttpRequest.prototype.open = function (method, url, ...rest) {
    if (String(url).includes('v-r=uidl')) uidl.add(this);
    return open.call(this, method, url, ...rest);
  };
  XMLHttpRequest.prototype.send = function (body) {
    if (uidl.has(this)) {
      if (leaving) return;
      if (heldRequests) return void heldRequests.push(() => this.send(body));
      answered = new Promise((resolve) => this.addEventListener('loadend', resolve));
      traffic.requests.push(String(body));
      this.addEventListener('load', () => traffic.responses.push(this.responseText));
    }
    return send.call(this, body);
  };
  window.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', (event) => traffic.responses.push(String(event.data)));
    }
  };

  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  function flowBusy() {
    const clients = Object.values(window.Vaadin?.Flow?.clients ?? {});
    return clients.length === 0 || clients.some((client) => client.isActive());
  }

  /** Waits until `probe` gives the same state, with nothing to wait for, three frames running. */
  async function stable(probe, timeout) {
    const deadline = performance.now() + timeout;
    let before;
    for (let calm = 0; calm < 3; ) {
      await frame();
      const { waiting, state } = flowBusy() ? { waiting: 'Flow is busy' } : probe();
      calm = waiting ? 0 : state === before ? calm + 1 : 1;
      before = state;
      if (performance.now() > deadline)
        throw new Error(`Not settled: ${waiting || 'still moving'}`);
    }
  }

  function text(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node.nodeType !== Node.ELEMENT_NODE || node.hidden || node.localName === 'style') return '';
    const children =
      node.localName === 'slot' ? node.assignedNodes({ flatten: true }) : node.childNodes;
    return [...children].map(text).join('');
  }

  const all = (host, selector) => [...(host.shadowRoot?.querySelectorAll(selector) ?? [])];
  const scroller = (host) => all(host, '[part~="scroller"]')[0];
  const shown = (element) => element.getClientRects().length > 0;
  const index = (row) => Number(row.dataset.rowIndex);
  const bodyRows = (host) =>
    all(host, '[data-row-index]')
      .filter(shown)
      .sort((a, b) => index(a) - index(b));
  const cells = (row) =>
    [...row.querySelectorAll('[data-column-key]')]
      .filter(shown)
      .sort((a, b) => a.ariaColIndex - b.ariaColIndex);

  /** The vertical range between the header and the footer. */
  function viewport(host) {
    const port = scroller(host);
    const box = port.getBoundingClientRect();
    const edges = (selector, edge) =>
      all(host, selector)
        .filter(shown)
        .map((part) => part.getBoundingClientRect()[edge]);
    return {
      top: Math.max(box.top + port.clientTop, ...edges('thead tr', 'bottom')),
      bottom: Math.min(box.top + port.clientTop + port.clientHeight, ...edges('tfoot tr', 'top')),
    };
  }

  function rows(host) {
    const { top, bottom } = viewport(host);
    return bodyRows(host).map((row) => {
      const box = row.getBoundingClientRect();
      return {
        index: index(row),
        visible: box.bottom > top + 1 && box.top < bottom - 1,
        whole: box.top >= top - 1 && box.bottom <= bottom + 1,
        top: box.top - top,
        height: box.height,
        cells: Object.fromEntries(
          cells(row).map((cell) => [
            cell.dataset.columnKey,
            { text: text(cell).trim(), span: Number(cell.getAttribute('aria-rowspan') ?? 1) },
          ]),
        ),
      };
    });
  }

  function gridState(host) {
    const port = scroller(host);
    if (!port) return { waiting: 'the element has no scroller' };
    const busy = all(host, '[aria-busy="true"]').filter(shown);
    return {
      // On an executor, a refresh or a count can still be running while every row has its data.
      // When scrolling ends, the spare rows and columns change once more.
      waiting: busy.length
        ? `aria-busy on ${busy.map((e) => e.dataset.rowIndex ?? e.localName)}`
        : ['loading', 'scrolling'].find((state) => host.hasAttribute(state)),
      state: JSON.stringify([port.scrollTop, port.scrollLeft, rows(host)]),
    };
  }

  return {
    traffic,
    text,
    rows,
    /** Ends Flow's requests. One that its unload beacon overtakes is an error on the server. */
    leave: (timeout) => {
      leaving = true;
      return Promise.race([answered, new Promise((resolve) => setTimeout(resolve, timeout))]);
    },
    /** Each holds something back, and returns the function that lets it go. */
    holdRequests: () => {
      const held = [];
      heldRequests = held;
      return () => {
        heldRequests = undefined;
        for (const send of held) send();
      };
    },
    holdFrames: () => {
      const { requestAnimationFrame: request } = window;
      const held = [];
      window.requestAnimationFrame = (callback) => -held.push(callback);
      return () => {
        window.requestAnimationFrame = request;
        for (const callback of held) request(callback);
      };
    },
    idle: (timeout) => stable(() => ({}), timeout),
    settle: (host, timeout) => stable(() => gridState(host), timeout),
    columnKeys: (host) =>
      all(host, 'thead tr')
        .slice(-1)
        .flatMap(cells)
        .map((c) => c.dataset.columnKey),
    rowCount: (host) => {
      const count = Number(all(host, '[aria-rowcount]')[0].ariaRowCount);
      return count < 0 ? -1 : count - all(host, 'thead tr, tfoot tr').filter(shown).length;
    },
  };
})();
