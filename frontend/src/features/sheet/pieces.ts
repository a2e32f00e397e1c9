/** The server takes calls of up to 200,000 characters. Some are left for the fields' names. */
const CALL_LENGTH = 199_000;

/**
 * Cuts a text into pieces that each fit a call as JSON.
 *
 * @param reserved the room that the last piece must leave for the rest of its call
 */
export function cutIntoPieces(text: string, reserved: number, room = CALL_LENGTH): string[] {
  const pieces: string[] = [];
  let at = 0;
  while (at < text.length && !fits(text.slice(at), room - reserved)) {
    let length = Math.min(room, text.length - at);
    // An escaped character takes up to six.
    while (!fits(text.slice(at, at + length), room)) length = Math.floor(length * 0.85);
    if ((text.codePointAt(at + length - 1) ?? 0) > 0xffff) length--;
    pieces.push(text.slice(at, at + length));
    at += length;
  }
  return [...pieces, text.slice(at)];
}

function fits(text: string, room: number): boolean {
  return text.length <= room && JSON.stringify(text).length <= room;
}
