/**
 * Puts a text that is still on its way on the clipboard. It must be called while a key press or a
 * click is handled. If the text turns out null, the clipboard stays as it is.
 *
 * @returns whether the browser allowed it
 */
export async function copyWhenReady(coming: Promise<string | null>): Promise<boolean> {
  const type = 'text/plain';
  try {
    // Safari takes a promise during the gesture, but no text after it.
    const blob = coming.then((text) =>
      text === null ? Promise.reject() : new Blob([text], { type }),
    );
    blob.catch(() => undefined);
    await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
    return true;
  } catch {
    // A page served over plain HTTP has no navigator.clipboard.
    const text = await coming;
    if (text === null) return true;
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData(type, text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, true);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', fill, true);
    return copied;
  }
}
