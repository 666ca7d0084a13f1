/** Everything that takes no ink: white space, control characters, joiners, fillers and the blank Braille cell. */
const INK = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800]/u;
/** Variation selectors and tags are left out, since they end an emoji. */
const PADDING =
  /[\s\p{Cc}\u00ad\u061c\u115f\u1160\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\u2800\u3164\uffa0]/u;
/** Direction marks and hints for breaking lines. Joiners are left out, since Persian and emoji are spelt with them. */
const LAYOUT_MARKS = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

const isPrintableAscii = (code: number): boolean => code > 0x20 && code < 0x7f;

/** Whether a text shows nothing. */
export function isBlank(text: string): boolean {
  return !isPrintableAscii(text.charCodeAt(0)) && !INK.test(text);
}

/** Like `trim`, but also for the invisible characters that come along with pasted text. Empty when it is blank. */
export function trimInvisible(text: string): string {
  if (isBlank(text)) return '';
  let start = 0;
  let end = text.length;
  while (isPadding(text, start)) start++;
  while (isPadding(text, end - 1)) end--;
  return text.slice(start, end);
}

/** For an address or an identifier, inside which a mark of layout is never meant. */
export function withoutLayoutMarks(text: string): string {
  return text.replace(LAYOUT_MARKS, '');
}

function isPadding(text: string, index: number): boolean {
  return !isPrintableAscii(text.charCodeAt(index)) && PADDING.test(text[index]);
}
