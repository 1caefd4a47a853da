// Browsers read legacy encodings but do not write them, so each one's table is found by asking its decoder.

/** From a code point to its bytes. */
type Table = Map<number, number[]>;
type ByteRange = [first: number, last: number];

const ASCII: ByteRange = [0, 0x7f];
const HIGH: ByteRange = [0x80, 0xff];
const LEAD: ByteRange = [0x81, 0xfe];
const TRAIL: ByteRange = [0x40, 0xfe];
const DIGIT: ByteRange = [0x30, 0x39];

/** The forms of an encoding's characters beyond ASCII. Where two mean the same, Windows writes the earlier. */
const FORMS: Record<string, ByteRange[][]> = {
  "shift_jis": [[HIGH], [[0x81, 0xec], TRAIL], [[0xef, 0xfc], TRAIL], [[0xed, 0xee], TRAIL]],
  "euc-jp": [[LEAD, TRAIL], [[0x8f, 0x8f], LEAD, LEAD]],
  "euc-kr": [[LEAD, TRAIL]],
  "big5": [[[0xa4, 0xfe], TRAIL], [[0xa1, 0xa3], TRAIL], [[0x81, 0xa0], TRAIL]],
  "gbk": [[HIGH], [LEAD, TRAIL]],
  "gb18030": [[LEAD, TRAIL], [[0x81, 0x84], DIGIT, LEAD, DIGIT]],
};

const tables = new Map<string, Table>();

/** Returns the offset of the first character that the encoding lacks, if there is one. */
export function encodeLegacy(text: string, encoding: string): Uint8Array<ArrayBuffer> | number {
  const table = tables.get(encoding) ?? makeTable(encoding);
  tables.set(encoding, table);
  const bytes = new Uint8Array(text.length * (encoding in FORMS ? 4 : 1));
  let length = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.codePointAt(offset)!;
    const found = code > 0xffff && encoding === "gb18030" ? gb18030Astral(code) : table.get(code);
    if (!found) return offset;
    for (const byte of found) bytes[length++] = byte;
    if (code > 0xffff) offset++;
  }
  return bytes.slice(0, length);
}

function makeTable(encoding: string): Table {
  const decoder = new TextDecoder(encoding);
  const table: Table = new Map();
  for (const form of [[ASCII], ...FORMS[encoding] ?? [[HIGH]]]) {
    for (const bytes of sequencesOf(form)) {
      // Some versions of Node take windows-1252 for Latin-1 unless it comes as a stream.
      const [character, more] = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
      const code = character?.codePointAt(0);
      if (code !== undefined && code !== 0xfffd && !more && !table.has(code)) table.set(code, bytes);
    }
  }
  return table;
}

function* sequencesOf([range, ...rest]: ByteRange[], prefix: number[] = []): Generator<number[]> {
  if (!range) yield prefix;
  else for (let byte = range[0]; byte <= range[1]; byte++) yield* sequencesOf(rest, [...prefix, byte]);
}

/** Beyond the basic plane, GB 18030 counts through its four-byte forms from 90 30 81 30. */
function gb18030Astral(code: number): number[] {
  const digit = (unit: number, base: number) => Math.floor((code - 0x10000) / unit) % base;
  return [0x90 + digit(12_600, 126), 0x30 + digit(1260, 10), 0x81 + digit(10, 126), 0x30 + digit(1, 10)];
}
