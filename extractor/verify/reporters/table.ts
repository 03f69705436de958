import { widthOf } from '../../tree/width.ts';

/** The first column is set left, the others right. */
export function table(rows: string[][], bold = (heading: string): string => heading): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => widthOf(row[column] ?? '')))) ?? [];
  return rows.map((row, index) => {
    const cells = row.map((cell, column) => {
      const padding = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
      return column === 0 ? cell + padding : padding + cell;
    });
    return index === 0 ? bold(cells.join('  ')) : cells.join('  ');
  });
}
