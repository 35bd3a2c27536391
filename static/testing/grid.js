// Spreadsheet habits for tables of inputs (<table data-grid>): moving by keys, pasting a block, filling down.
(() => {
  "use strict";

  const CELL = "input[data-cell], select[data-cell]";
  const MOST_ROWS = 500;
  let lastChange = null; // What the latest paste or fill replaced, for undoing it.
  let lastCell = null; // Where the focus was before a button took it.
  let warnedAt = null;

  const allCellsOf = (grid) => [...grid.tBodies[0].rows].map((row) => [...row.querySelectorAll(CELL)]);
  const cellsOf = (grid) => allCellsOf(grid).map((cells) => cells.filter((cell) => cell.offsetParent));

  function locate(cell) {
    const grid = cell.closest("table[data-grid]");
    const rows = cellsOf(grid);
    const row = rows.findIndex((cells) => cells.includes(cell));
    return { grid, rows, row, column: rows[row].indexOf(cell) };
  }

  function focus(cell) {
    if (!cell) return;
    cell.focus();
    cell.select?.();
  }

  function announce(grid, kind, values = {}, { more = false } = {}) {
    const status = grid.closest("[data-grid-frame]").querySelector("[data-grid-status]");
    const text = status.dataset[kind].replace(/\{(\w+)\}/g, (_, name) => values[name]);
    status.textContent = more ? `${status.textContent} ${text}` : text;
    status.classList.toggle("text-danger", ["tooLarge", "badModes", "badChoice", "notANumber", "asDecimal", "noCell", "wouldReplace"].includes(kind));
  }

  // A list without a set length gets the rows that it needs, each named by its position.
  function grow(grid, count) {
    const body = grid.tBodies[0];
    while ("grows" in grid.dataset && body.rows.length < Math.min(count, MOST_ROWS)) {
      const [index, row] = [body.rows.length, body.lastElementChild.cloneNode(true)];
      row.cells[0].textContent = index + 1;
      row.cells[0].removeAttribute("id");
      for (const note of row.querySelectorAll("td > span")) note.remove();
      for (const cell of row.querySelectorAll(CELL)) {
        cell.id = cell.name = cell.name.replace(/\.\d+\./, `.${index}.`);
        cell.ariaLabel = cell.ariaLabel.replace(/\d+/, index + 1);
        cell.value = "";
        cell.classList.remove("is-invalid", "imported");
        for (const name of ["aria-invalid", "aria-describedby", "title"]) cell.removeAttribute(name);
      }
      body.append(row);
    }
  }

  function write(changes) {
    lastChange = changes.map(([cell]) => [cell, cell.value]);
    for (const [cell, text] of changes) cell.value = text;
    changes[0]?.[0].dispatchEvent(new CustomEvent("grid:written", { bubbles: true }));
  }

  const folded = (text) => text.normalize("NFKC").toLowerCase().replace(/[\s*,()[\]]/g, "");

  // A first line of field names or visible labels sends each column to its own field, in whatever order they come.
  // A label in another unit names no column.
  function placeByHeading(grid, block) {
    const heads = [...grid.tHead.querySelectorAll("th[data-label]")];
    const units = heads.map((head) => folded(head.dataset.unit));
    const names = heads.map(({ title, dataset }) => [title, dataset.label, dataset.label + dataset.unit].map(folded));
    const headings = block[0].map(folded);
    const columns = headings.map((heading) => {
      const fitting = names.flatMap((each, column) => (each.includes(heading) ? [column] : []));
      return fitting.length === 1 ? fitting[0] : -1;
    });
    if (columns.every((column) => column < 0)) return null;
    const hasUnits = block.length > 2 && block[1].every((text, at) => columns[at] < 0 || folded(text) === units[columns[at]]);
    return { columns, lines: block.slice(hasUnits ? 2 : 1), modeColumn: headings.indexOf("mode") };
  }

  // These follow emissions/numerals.py, for a block as for a file.
  const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
  const PLAIN = /^[+-]?\d*([.,])\d+([eE][+-]?\d+)?$/;
  const GROUPED = /^[+-]?[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;
  const OTHER = { ".": ",", ",": "." };
  const UNLIKE = 100;

  function markShownBy(text) {
    const grouped = GROUPED.exec(text);
    return DOUBTFUL.test(text) ? undefined : (PLAIN.exec(text)?.[1] ?? grouped?.[2] ?? OTHER[grouped?.[1]]);
  }

  // Takes out a thousands mark that the block proves. Every other "1,234" is left for the server to read or ask about.
  function settleMarks(pasted) {
    const block = pasted.map((line) => line.map((text) => text.trim().replace(/\s/g, " ").replace("−", "-")));
    const marks = new Set(block.flat().map(markShownBy).filter(Boolean));
    const [mark] = marks.size === 1 ? marks : [];
    const isGrouped = (text) => mark && DOUBTFUL.test(text) && !text.includes(mark);
    const size = (text) => Math.abs(text.replaceAll(OTHER[mark], "").replace(/[' ]/g, "").replace(",", ".")) || 0;
    const isThousands = (text, column) => {
      if (!isGrouped(text)) return false;
      const highest = Math.max(0, ...block.map((line) => line[column] ?? "").filter((each) => !isGrouped(each)).map(size));
      return !highest || size(text) <= highest * UNLIKE;
    };
    const settled = block.map((line) => line.map((text, column) => (isThousands(text, column) ? text.replace(OTHER[mark], "") : text)));
    const open = settled.flat().find((text) => DOUBTFUL.test(text) && !(mark && text.includes(mark)));
    const example = open ?? block.flat().find(isGrouped);
    return { block: settled, remark: example && (open ? "asDecimal" : "asThousands"), example };
  }

  function valueFor(cell, text) {
    if (cell.tagName !== "SELECT") return text;
    const wanted = text.toLowerCase();
    return [...cell.options].find((option) => [option.value, option.text].some((name) => name.toLowerCase() === wanted))?.value;
  }

  function paste(cell, text) {
    const { grid, row, column } = locate(cell);
    const pasted = text.replace(/[\r\n][\s]*$/, "").split(/\r\n|\r|\n/).map((line) => line.split("\t"));
    const { block, remark, example } = settleMarks(pasted);
    const width = Math.max(...block.map((line) => line.length));
    const byHeading = placeByHeading(grid, block);
    grow(grid, row + block.length);
    const rows = byHeading ? allCellsOf(grid) : cellsOf(grid);
    const { columns, lines, modeColumn } = byHeading ?? {
      columns: Array.from({ length: width }, (_, offset) => column + offset),
      lines: block,
      modeColumn: -1,
    };
    const targets = lines.map((line, offset) => (modeColumn < 0 ? row + offset : Number(line[modeColumn]) - 1));
    if (modeColumn >= 0 && (targets.some((target) => !rows[target]) || new Set(targets).size < targets.length)) {
      return announce(grid, "badModes");
    }
    // Half a block would leave numbers under the wrong heading unnoticed, so it goes in whole or not at all.
    if (targets.some((target) => !rows[target]) || Math.max(...columns) >= rows[0].length) {
      return announce(grid, "tooLarge", {
        rows: lines.length, columns: width, freeRows: rows.length - row, freeColumns: rows[0].length - column,
      });
    }
    const changes = lines.flatMap((line, offset) =>
      line.flatMap((value, index) => (columns[index] >= 0 ? [[rows[targets[offset]][columns[index]], value.trim()]] : [])),
    );
    const unknown = changes.find(([target, value]) => valueFor(target, value) === undefined);
    if (unknown) return announce(grid, "badChoice", { text: unknown[1] });
    const isWords = ([target, value]) => target.tagName === "INPUT" && target.dataset.kind !== "text" && /^\p{L}{2}/u.test(value);
    const words = changes.find(isWords);
    if (words) return announce(grid, "notANumber", { text: words[1] });
    write(changes.map(([target, value]) => [target, valueFor(target, value)]));
    if (changes.some(([target]) => !target.offsetParent)) {
      grid.closest("[data-grid-frame]").querySelector("[data-rare]").checked = true;
      document.dispatchEvent(new Event("grid:reshaped"));
    }
    const skipped = block[0].filter((_, index) => columns[index] < 0 && index !== modeColumn);
    announce(grid, skipped.length ? "pastedSome" : "pasted", { count: changes.length, skipped: skipped.join(", ") });
    if (remark) announce(grid, remark, { example }, { more: true });
  }

  function fillDown(cell) {
    const { grid, rows, row, column } = locate(cell);
    const below = rows.slice(row + 1).map((cells) => [cells[column], cell.value]);
    write(below);
    announce(grid, "filled", { count: below.length, cell: cell.ariaLabel });
  }

  // A stray tap must not replace readings that are out of sight, so that takes a second one.
  function fillDownByButton(cell) {
    const { grid, rows, row, column } = locate(cell);
    const count = rows.slice(row + 1).filter((cells) => !["", cell.value].includes(cells[column].value)).length;
    warnedAt = count && warnedAt !== cell ? cell : null;
    if (warnedAt) announce(grid, "wouldReplace", { count, cell: cell.ariaLabel });
    else fillDown(cell);
  }

  function undo(grid) {
    if (!lastChange) return announce(grid, "nothingToUndo");
    write(lastChange);
    lastChange = null;
    announce(grid, "undone");
  }

  // A screen's keyboard has no Ctrl.
  document.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-grid-does]");
    if (!button) return;
    const grid = button.closest("[data-grid-frame]").querySelector("[data-grid]");
    if (button.dataset.gridDoes === "undo") undo(grid);
    else if (grid.contains(lastCell) && lastCell.offsetParent) fillDownByButton(lastCell);
    else announce(grid, "noCell");
  });

  document.addEventListener("focusin", ({ target }) => {
    if (target.matches(CELL)) [lastCell, warnedAt] = [target, null];
  });

  document.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (!event.target.matches?.(CELL) || !/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    paste(event.target, text);
  });

  document.addEventListener("input", ({ target }) => {
    lastChange = null;
    if (target.matches(CELL)) grow(locate(target).grid, locate(target).row + 2);
  });

  document.addEventListener("keydown", (event) => {
    const cell = event.target;
    if (!cell.matches?.(CELL) || event.altKey || event.defaultPrevented) return;
    const { grid, rows, row, column } = locate(cell);
    const command = event.ctrlKey || event.metaKey;
    const typing = cell.tagName === "INPUT";
    const sideways = typing && !event.shiftKey && !command;

    if (command && event.key === "d") {
      fillDown(cell);
    } else if (command && event.key === "z" && lastChange) {
      undo(grid);
    } else if (event.key === "Enter" && grid.closest(".wrapped")) {
      // The row below is far off here, so Enter follows the order of reading.
      const cells = rows.flat();
      focus(cells[cells.indexOf(cell) + (event.shiftKey ? -1 : 1)]);
    } else if (event.key === "Enter" && event.shiftKey) {
      focus(rows[row - 1]?.[column] ?? rows.at(-1)[column - 1]);
    } else if (event.key === "Enter") {
      focus(rows[row + 1]?.[column] ?? rows[0][column + 1]);
    } else if (typing && event.key === "ArrowDown") {
      focus(rows[row + 1]?.[column]);
    } else if (typing && event.key === "ArrowUp") {
      focus(rows[row - 1]?.[column]);
    } else if (sideways && event.key === "ArrowRight" && cell.selectionEnd === cell.value.length) {
      focus(rows[row][column + 1]);
    } else if (sideways && event.key === "ArrowLeft" && cell.selectionStart === 0) {
      focus(rows[row][column - 1]);
    } else {
      return;
    }
    event.preventDefault();
  });
})();
