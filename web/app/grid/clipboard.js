// Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, and quotes where a cell needs them.

/**
 * @param {string} text
 * @returns {string[][]}
 */
export function parseBlock(text) {
  const lines = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of lines.matchAll(/(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/g)) {
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "") {
      break;
    }
    if (end === "\n") {
      rows.push([]);
    }
  }
  return rows.map((row) => row.map(withoutGuard));
}

/** A spreadsheet would run a cell that begins like a formula. An apostrophe before it keeps it text. */
const FORMULA = /^'*[=+\-@]/;

/** @param {string} cell */
const withoutGuard = (cell) => (cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell);

/** @param {string[][]} rows */
export function printBlock(rows) {
  /** @param {string} cell */
  const print = (cell) => {
    const guarded = FORMULA.test(cell) && Number.isNaN(Number(cell)) ? `'${cell}` : cell;
    return /^"|[\t\n\r]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
  };
  return rows.map((row) => row.map(print).join("\t")).join("\n");
}
