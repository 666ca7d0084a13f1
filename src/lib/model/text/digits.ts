const PRINTABLE_ASCII = /^[ -~]*$/;
/** Direction marks, zero-width characters and the like, which come along when text is pasted. */
const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FULL_WIDTH_SHIFT = 0xfee0;
/** U+30FC is what the minus key gives under a Japanese input method. */
const MINUS = /[\p{Pd}\u2212\u2796\u02d7\u30fc]/gu;
/** These dashes mean "about" or "up to". */
const WAVE_DASH = /[\u301c\u3030]/g;
const APOSTROPHE = /[\u2018\u2019\u02bc\u00b4`]/g;
const ARABIC_COMMA = /\u060c/g;
const IDEOGRAPHIC_STOP = /[\u3002\uff61]/g;

let asciiDigits: Map<string, string> | undefined;

function listDigits(): Map<string, string> {
  const digits = new Map<string, string>();
  for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
    const { format } = new Intl.NumberFormat('en', { numberingSystem });
    for (let digit = 0; digit < 10; digit++) digits.set(format(digit), String(digit));
  }
  return digits;
}

/**
 * Trims a text, and spells its digits, signs, punctuation and spaces in ASCII. Unicode's own NFKC would go too
 * far: it turns `10²` into `102`.
 */
export function toAsciiDigits(text: string): string {
  const ascii = PRINTABLE_ASCII.test(text)
    ? text
    : text
        .replace(INVISIBLE, '')
        .replace(FULL_WIDTH, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_SHIFT))
        .replace(WAVE_DASH, '~')
        .replace(MINUS, '-')
        .replace(APOSTROPHE, "'")
        .replace(ARABIC_COMMA, ',')
        .replace(IDEOGRAPHIC_STOP, '.')
        .replace(/[^\s -~]/gu, (character) => (asciiDigits ??= listDigits()).get(character) ?? character);
  return ascii.replace(/\s+/g, ' ').trim();
}
