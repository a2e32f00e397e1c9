// One step towards an answer about a grid. It gives null while the caller should ask again.
// biome-ignore lint/complexity/noArguments: WebDriver runs this file as a function's body.
const [host, question, rowIndex, columnKey, done] = arguments;

const all = (selector, root = host.shadowRoot) =>
  [...root.querySelectorAll(selector)].filter((element) => element.getClientRects().length > 0);
const scroller = () => host.shadowRoot.querySelector('[part~="scroller"]');
const ofColumn = `[data-column-key="${CSS.escape(columnKey)}"]`;
const indexOf = (cell) => Number(cell.closest('[data-row-index]').dataset.rowIndex);
const spanOf = (cell) => Number(cell.getAttribute('aria-rowspan') ?? 1);
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function isBusy() {
  const clients = Object.values(window.Vaadin?.Flow?.clients ?? {});
  return (
    !host.shadowRoot ||
    host.hasAttribute('scrolling') ||
    clients.some((c) => c.isActive?.()) ||
    all('[aria-busy="true"]').length > 0
  );
}

async function settled() {
  for (let calm = 0; calm < 2; calm++) {
    await frame();
    if (isBusy()) return false;
  }
  return true;
}

function rowCount() {
  const count = Number(host.shadowRoot.querySelector('[aria-rowcount]')?.ariaRowCount ?? -1);
  return count < 0 ? null : count - all('thead tr, tfoot tr').length;
}

/** The row, once it lies between the header and the footer. */
function row() {
  const count = rowCount();
  if (count !== null && rowIndex >= count) {
    throw new Error(`There is no row ${rowIndex}: the grid has ${count} rows`);
  }
  const [found] = all(`[data-row-index="${rowIndex}"]`);
  const port = scroller().getBoundingClientRect();
  const top = Math.max(port.top, ...all('thead').map((e) => e.getBoundingClientRect().bottom));
  const bottom = port.top + scroller().clientHeight - (all('tfoot')[0]?.offsetHeight ?? 0);
  const box = found?.getBoundingClientRect();
  if (box && box.top >= top - 1 && (box.bottom <= bottom + 1 || box.top <= top + 1)) return found;
  host.scrollToIndex(rowIndex);
  return null;
}

/** The column's header, once it is in sight. Columns far outside the viewport are not in the DOM. */
async function header() {
  const port = scroller();
  const find = () => all(`[role="columnheader"]${ofColumn}`).pop();
  const sign = port.matches(':dir(rtl)') ? -1 : 1;
  for (let x = 0; !find() && x < port.scrollWidth; x += Math.max(100, port.clientWidth / 2)) {
    port.scrollLeft = sign * x;
    await frame();
  }
  const found = find();
  if (!found) throw new Error(`No visible column has the key "${columnKey}"`);
  if (getComputedStyle(found).position !== 'sticky') {
    const [box, view] = [found, port].map((element) => element.getBoundingClientRect());
    port.scrollLeft += box.left + box.width / 2 - (view.left + view.width / 2);
  }
  return (await settled()) ? find() : null;
}

async function cell() {
  if (!(await header()) || !row()) return null;
  const covers = (c) => indexOf(c) <= rowIndex && rowIndex < indexOf(c) + spanOf(c);
  return all(`[data-row-index] ${ofColumn}`).find(covers) ?? null;
}

function textOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.nodeType !== Node.ELEMENT_NODE || node.hidden || node.localName === 'style') return '';
  const children =
    node.localName === 'slot' ? node.assignedNodes({ flatten: true }) : node.childNodes;
  return [...children].map(textOf).join('');
}

const ofCell = (read) => async () => {
  const found = await cell();
  return found && read(found);
};

/** What a user clicks to select the row: its checkbox, or else a cell of its own that is in sight. */
function selector() {
  const found = row();
  if (!found) return null;
  const inSight = (element) => {
    const box = element.getBoundingClientRect();
    return element.contains(
      host.shadowRoot.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2),
    );
  };
  const own = all('[data-column-key]', found).filter((c) => spanOf(c) === 1);
  return all('[part~="selection-cell"]', found)[0] ?? own.find(inSight) ?? own[0] ?? found;
}

const questions = {
  idle: () => true,
  rowCount,
  row,
  header,
  cell,
  selector,
  text: ofCell((found) => textOf(found).trim()),
  span: ofCell(spanOf),
};

settled()
  .then((ready) => (ready ? questions[question]() : null))
  .then(
    (answer) => done(answer === null || answer === undefined ? null : { answer }),
    (error) => done({ error: error.message }),
  );
