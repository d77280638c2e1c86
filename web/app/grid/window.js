// Which rows and columns of a grid are near the view. Only those are put in the page.

/** @import { Sheet } from "../types.js" */

/** These two are set in grid.css too. */
export const ROW_HEIGHT = 34;
export const HEAD_HEIGHT = 40;
const SPARE_ROWS = 6;
const SPARE_PIXELS = 200;

/**
 * @param {number} from
 * @param {number} to not included
 */
export const range = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, i) => from + i);

/**
 * @param {Sheet} sheet
 * @param {number} count how many columns, from the first
 */
export const widthOf = (sheet, count) => sheet.columns.slice(0, count).reduce((sum, column) => sum + column.width, 0);

/**
 * @param {Sheet} sheet
 * @param {number} rowCount
 * @param {{top: number, left: number}} scroll
 */
export function windowOf(sheet, rowCount, { top, left }) {
  // No grid is larger than the browser's window, and asking the grid itself would force a layout.
  const visibleRows = Math.ceil(innerHeight / ROW_HEIGHT);
  const first = Math.max(0, Math.min(Math.floor(top / ROW_HEIGHT), rowCount - visibleRows) - SPARE_ROWS);
  const rows = range(first, Math.min(rowCount, first + visibleRows + 2 * SPARE_ROWS));
  const reach = innerWidth < 1000 ? innerWidth : innerWidth / 2;
  const columns = [];
  let [before, after, x] = [0, 0, 0];
  for (const [column, { width }] of sheet.columns.entries()) {
    if (x + width < left - SPARE_PIXELS) {
      before += width;
    } else if (x > left + reach + SPARE_PIXELS) {
      after += width;
    } else {
      columns.push(column);
    }
    x += width;
  }
  return {
    rows,
    columns,
    above: first * ROW_HEIGHT,
    below: (rowCount - first - rows.length) * ROW_HEIGHT,
    before,
    after,
  };
}
