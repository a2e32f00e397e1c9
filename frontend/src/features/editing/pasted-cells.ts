/**
 * The text of a paste or a drop, or undefined if it holds several cells of a spreadsheet. A field
 * of one line would run those together, and read 100 and 200 as one number.
 */
export function singleCellIn(data: DataTransfer, takesLines: boolean): string | undefined {
  const text = data.getData('text/plain').replace(/\r?\n$/, '');
  const several = takesLines
    ? (data.getData('text/html').match(/<td[\s>]/gi)?.length ?? 0) > 1
    : /[\t\r\n]/.test(text.trim());
  return several ? undefined : text;
}
