// Numbers as people write them: 1,234.5 or 1.234,5 or 1 234,5, with a sign, a currency or a short unit.

export type DecimalMark = "." | ",";

const MAX_LENGTH = 64;
const NUMBER = new RegExp(`^${[
  /(\()?([-+])?(?:\p{Sc} ?)?(-)?/u,
  /([.,]?\d(?:[\d.,' ]*\d)?)(e[-+]?\d+)?/u,
  /(?: ?[%‰\p{Sc}]| [\p{L}°]{1,3})?([-)])?/u,
].map((part) => part.source).join("")}$`, "iu");
/** With thousands in threes, or in twos and then three as in India. */
const DIGITS = {
  ".": /^(?:\d*|[1-9]\d{0,2}(?:[,' ]\d{2,3})*[,' ]\d{3})(?:\.\d+)?$/,
  ",": /^(?:\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d+)?$/,
};
const SIGNS: Record<string, string> = { "−": "-", "–": "-", "’": "'", "\u066b": ".", "\u066c": "'" };

function inAscii(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  // The digits of these scripts start at a multiple of 16.
  const plain = (sign: string) => SIGNS[sign] ?? String(sign.charCodeAt(0) % 16);
  return text.normalize("NFKC").replace(/[−–’\u066b\u066c\u0660-\u0669\u06f0-\u06f9]/g, plain);
}

/** NaN if it is no number with that mark. */
export function numberOf(text: string, mark: DecimalMark): number {
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  const match = text.length <= MAX_LENGTH && NUMBER.exec(inAscii(text).trim());
  if (!match) return NaN;
  const [, bracket, sign, innerSign, digits = "", exponent = "", trailing] = match;
  if (!DIGITS[mark].test(digits) || !!bracket !== (trailing === ")")) return NaN;
  const value = Number(digits.split(mark).map((part) => part.replace(/\D/g, "")).join(".") + exponent);
  return sign === "-" || innerSign || trailing ? -value : value;
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(numberOf(text, ".")) || !Number.isNaN(numberOf(text, ","));
}
