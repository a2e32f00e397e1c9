// Lists what is out of place in a grid as it is drawn now.
window.geometryFaults = (host) => {
  const root = host.shadowRoot;
  const all = (selector, parent = root) => [...parent.querySelectorAll(selector)];
  const rtl = host.matches(':dir(rtl)');
  const scroller = root.querySelector('[part~=scroller]');
  const outer = scroller.getBoundingClientRect();
  const left = outer.left + scroller.clientLeft;
  const width = scroller.clientWidth;
  /** A box whose start and end count from the viewport's start, in either direction. */
  const boxOf = (element) => {
    const box = element.getBoundingClientRect();
    const start = rtl ? left + width - box.right : box.left - left;
    return { start, end: start + box.width, top: box.top, bottom: box.bottom };
  };
  const has = (element, part) => element.part.contains(part);
  const isFrozen = (cell) => has(cell, 'frozen-cell') || has(cell, 'frozen-to-end-cell');
  const differ = (a, b) => Math.abs(a - b) > 1.01;
  const faults = [];
  let checked = 0;

  const titles = all('[part~=title-row] > *');
  const title = (index) => titles.find((cell) => Number(cell.ariaColIndex) === index);
  const edges = (part, side) => titles.filter((t) => has(t, part)).map((t) => boxOf(t)[side]);
  const free = {
    start: Math.max(0, ...edges('frozen-cell', 'end')),
    end: Math.min(width, ...edges('frozen-to-end-cell', 'start')),
  };
  const head = boxOf(root.querySelector('thead')).bottom;
  const foot = boxOf(root.querySelector('tfoot')).top;
  const stuck = Math.max(head, ...all('[part~=stuck-row]').map((row) => boxOf(row).bottom));
  const rows = new Map(all('tbody tr').map((row) => [Number(row.dataset.rowIndex), row]));

  // What takes no pointer can still paint over a cell.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('td { pointer-events: auto !important }');
  root.adoptedStyleSheets.push(sheet);
  const paints = (element) => {
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    return backgroundImage !== 'none' || backgroundColor !== 'rgba(0, 0, 0, 0)';
  };
  const stackAt = (along, y) =>
    root.elementsFromPoint(rtl ? left + width - along : left + along, y);

  function checkCovers(cell, name, area) {
    for (const along of [area.start + 2, (area.start + area.end) / 2, area.end - 2]) {
      for (const y of [area.top + 2, area.bottom - 2]) {
        const stack = stackAt(along, y);
        const above = stack.slice(0, stack.indexOf(cell)).filter((e) => e.getRootNode() === root);
        const cover = above.find((e) => !cell.contains(e) && paints(e));
        // A group's label sticks as a frozen cell does.
        if (cover && has(cover, 'group-heading') && cover.closest('tr') === cell.parentNode)
          continue;
        if (!stack.includes(cell)) return faults.push(`${name} is clipped`);
        if (cover) return faults.push(`${name} is covered by ${cover.getAttribute('part')}`);
      }
    }
  }

  function checkCell(cell, row, from, to) {
    const box = boxOf(cell);
    const name = `${row.dataset.rowIndex ?? row.getAttribute('part')}/${cell.ariaColIndex}`;
    const heading = has(cell, 'group-heading-cell');
    const details = row.querySelector('[part~=details-cell]');
    const area = {
      start: Math.max(box.start, isFrozen(cell) ? 0 : free.start),
      end: Math.min(box.end, isFrozen(cell) ? width : free.end),
      top: Math.max(box.top, from),
      bottom: Math.min(box.bottom, to),
    };
    if (area.end - area.start < 6 || area.bottom - area.top < 6) return;
    checked++;
    const index = Number(cell.ariaColIndex);
    const first = title(index);
    const last = title(index + Number(cell.ariaColSpan ?? 1) - 1);
    // Of a heading only the label shows, which is checked with its row.
    if (first && !heading && differ(boxOf(first).start, box.start))
      faults.push(`${name} starts off its header`);
    if (last && !heading && differ(boxOf(last).end, box.end))
      faults.push(`${name} ends off its header`);
    const span = Number(cell.ariaRowSpan ?? 1);
    const lastRow = span > 1 ? rows.get(Number(row.dataset.rowIndex) + span - 1) : row;
    const panel = has(cell, 'merged-cell')
      ? lastRow.querySelector('[part~=details-cell]')
      : details;
    if (differ(box.top, boxOf(row).top)) faults.push(`${name} is not at the top of its row`);
    if (box.bottom > boxOf(lastRow).bottom + 1.01) faults.push(`${name} reaches below its row`);
    const floor = panel ? boxOf(panel).top : boxOf(lastRow).bottom;
    if (box.bottom < floor - 1.01) faults.push(`${name} does not fill its row`);
    for (const content of all('slot', cell).flatMap((slot) => slot.assignedElements())) {
      const own = boxOf(content);
      if (own.bottom > own.top && own.bottom > floor + 1) faults.push(`${name} is cut`);
    }
    area.bottom = Math.min(area.bottom, floor);
    if (!heading && area.bottom - area.top >= 6) checkCovers(cell, name, area);
  }

  for (const row of all('tr')) {
    const inBody = row.parentNode.localName === 'tbody';
    const [from, to] = inBody ? [has(row, 'stuck-row') ? head : stuck, foot] : [0, innerHeight];
    // A stuck row that is being pushed away passes under the one before it.
    if (has(row, 'stuck-row') && boxOf(row).top < head - 1) continue;
    for (const cell of all('[aria-colindex]', row)) checkCell(cell, row, from, to);
    const box = boxOf(row);
    const [top, bottom] = [Math.max(box.top, from), Math.min(box.bottom, to)];
    if (!inBody || bottom - top < 6) continue;
    const name = row.dataset.rowIndex;
    const next = rows.get(Number(name) + 1);
    const flows = next && !has(row, 'stuck-row') && !has(next, 'stuck-row');
    if (flows && differ(boxOf(next).top, box.bottom))
      faults.push(`row ${name} does not meet the next`);
    for (let along = 10; along < width; along += 40) {
      const filled = stackAt(along, (top + bottom) / 2).some((e) =>
        e.closest('td,[part=group-heading]'),
      );
      const seam = all('[part~=details-cell]', row).length > 0;
      if (!filled && !seam) faults.push(`row ${name} has no cell at ${along}`);
    }
    for (const count of all('[part=group-count]', row)) {
      const [own, label] = [boxOf(count), boxOf(count.parentNode)];
      const shown = own.top < label.bottom - 1;
      if (shown && (own.end > label.end || differ(own.top, label.top)))
        faults.push(`the count of ${name} is cut`);
    }
    if (has(row, 'group-row') && box.bottom - box.top > 40) faults.push(`group ${name} has grown`);
    for (const part of all('[part=group-label], [part~=details-cell] > div', row)) {
      const own = boxOf(part);
      const inSight = own.start >= -1 && own.end <= width + 1 && own.end - own.start > 20;
      if (!inSight)
        faults.push(`${part.getAttribute('part') ?? 'details'} of ${name} is out of sight`);
      const area = { ...own, top: Math.max(own.top, from), bottom: Math.min(own.bottom, to) };
      if (inSight && area.bottom - area.top >= 6) checkCovers(part, `the label of ${name}`, area);
    }
  }
  root.adoptedStyleSheets.pop();
  return checked < 10 ? [`only ${checked} cells are in view`] : faults;
};
