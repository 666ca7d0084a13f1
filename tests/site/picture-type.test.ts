import { expect, test } from 'vitest';
import { pictureType } from '../../src/routes/profile/picture-type.js';

test.each([
  ['\x89PNG\r\n\x1a\n', 'image/png'],
  ['\xff\xd8\xff\xe0', 'image/jpeg'],
  ['RIFF\x24\0\0\0WEBPVP8 ', 'image/webp'],
  ['RIFF\x24\0\0\0WAVEfmt ', undefined],
  ['<svg xmlns=', undefined],
  ['<!doctype html>', undefined],
  ['', undefined]
])('a file that starts with %j is %s', (start, type) => {
  expect(pictureType(Buffer.from(start, 'latin1'))).toBe(type);
});
