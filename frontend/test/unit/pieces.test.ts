import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutIntoPieces } from '../../src/features/sheet/pieces';
import { between, holds } from './property';

const unit = fc.constantFrom('a', '\t', '"', '\u0001', '😀');
const text = fc.string({ unit, maxLength: 400, size: 'max' });

test('the pieces of a text fit their calls, split no character, and add up to it', () => {
  holds({ text, reserved: between(0, 30) }, ({ text, reserved }) => {
    const pieces = cutIntoPieces(text, reserved, 50);
    expect(pieces.join('')).toBe(text);
    expect(pieces.filter((piece) => JSON.stringify(piece).length > 50)).toEqual([]);
    expect(pieces.filter((piece) => /\p{Surrogate}/u.test(piece))).toEqual([]);
    expect(JSON.stringify(pieces.at(-1)).length + reserved).toBeLessThanOrEqual(50);
  });
});
