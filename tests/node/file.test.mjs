// glyphrow/file: bytes to text and back.

import assert from "node:assert/strict";
import { test } from "node:test";
import { GlyphrowError } from "glyphrow";
import { decodeFile, encodeFile, EncodingError } from "glyphrow/file";

const fromHex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");
const saved = (text, format) => Buffer.from(encodeFile(text, format));

const UNICODE = {
  "utf-8": (text) => Buffer.from(text),
  "utf-16le": (text) => Buffer.from(text, "utf16le"),
  "utf-16be": (text) => Buffer.from(text, "utf16le").swap16(),
};

function failureOf(action) {
  try {
    action();
  } catch (error) {
    assert.ok(error instanceof EncodingError && error instanceof GlyphrowError, error);
    return error;
  }
  assert.fail("nothing was thrown");
}

test("UTF-8 and UTF-16 are read with or without a mark, and saved as the same bytes", () => {
  const texts = [
    "a", "a\nb\n", "one\r\nשתיים 😀\r\nlone\rreturn", "Привет, мир\r\n", "第一行\n第二行\n",
    "mixed\r\nends\n",
    "\x1b[31mred\x1b[0m\f\n", "kept \ufffd and \ufeff", "é😀".repeat(40_000) + " \n",
  ];
  for (const [encoding, toBytes] of Object.entries(UNICODE)) {
    for (const text of texts) {
      for (const bom of [true, false]) {
        const bytes = toBytes((bom ? "\ufeff" : "") + text);
        // With no blank in sight and little ASCII, nothing tells UTF-16 from other bytes.
        const file = decodeFile(bytes, text.length > 1000 && !bom ? { encoding } : {});
        const what = `${JSON.stringify(text.slice(0, 20))} in ${encoding}`;
        assert.deepEqual([file.text, file.encoding, file.bom, file.warning], [text, encoding, bom, null], what);
        assert.ok(saved(file.text, file).equals(bytes), what);
      }
    }
  }
  const empty = { text: "", encoding: "utf-8", bom: false, lineEnding: null, warning: null };
  assert.deepEqual(decodeFile(new ArrayBuffer(0)), empty);
  assert.equal(decodeFile(Buffer.from("\ufeff\ufeffa")).text, "\ufeffa");
});

test("new lines take the file's line ending, unless it has several", () => {
  const resaved = (stored) => {
    const file = decodeFile(Buffer.from(stored));
    return saved(`${file.text}\nx\r\ny`, file).toString();
  };
  assert.equal(resaved("a\r\nb"), "a\r\nb\r\nx\r\ny");
  assert.equal(resaved("a\nb"), "a\nb\nx\ny");
  assert.equal(resaved("a\rb"), "a\rb\rx\ry");
  assert.equal(resaved("a\r\nb\nc"), "a\r\nb\nc\nx\r\ny");
  assert.equal(decodeFile(Buffer.from("a\rb\r")).text, "a\nb\n");
});

test("a named legacy encoding is read and written", () => {
  for (const [encoding, text, digits] of [
    ["windows-1252", "café “€”", "63 61 66 e9 20 93 80 94"],
    ["koi8-r", "Мир", "ed c9 d2"],
    ["shift_jis", "日本語ｱ\\", "93fa 967b 8cea b1 5c"],
    ["euc-jp", "日本語ｱ", "c6fc cbdc b8ec 8eb1"],
    ["euc-kr", "한글", "c7d1 b1db"],
    ["big5", "中文十", "a4a4 a4e5 a451"],
    ["gb18030", "中文€ß😀", "d6d0 cec4 a2e3 81308938 9439fc36"],
  ]) {
    const file = decodeFile(fromHex(digits), { encoding });
    assert.deepEqual([file.text, file.encoding, file.warning], [text, encoding, null]);
    assert.deepEqual(saved(text, file), fromHex(digits));
  }
  const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  const file = decodeFile(everyByte, { encoding: "latin1" });
  assert.deepEqual(saved(file.text, file), everyByte);
});

test("what the file declares is believed, unless a mark or valid UTF-8 says otherwise", () => {
  const heads = [
    '<?xml version="1.0" encoding="ISO-8859-1"?>', "<html><meta charset=latin1>", "#!/bin/x\n# coding: latin-1",
    "<meta charset=latin1>",
  ];
  for (const head of heads) {
    assert.equal(decodeFile(Buffer.from(`${head}\né`, "latin1")).text, `${head}\né`);
    assert.equal(decodeFile(Buffer.from(head)).encoding, "windows-1252");
    assert.equal(decodeFile(Buffer.from(`${head}\né`)).encoding, "utf-8");
  }
  assert.equal(decodeFile(Buffer.from("\ufeffé"), { encoding: "windows-1252" }).text, "é");
});

test("a file whose bytes would change says so when it is opened", () => {
  const file = decodeFile(fromHex("61 0a 8790"), { encoding: "shift_jis" });
  assert.equal(file.text, "a\n≒");
  assert.match(file.warning, /^Line 2 .* two ways/);
  assert.deepEqual(saved(file.text, file), fromHex("61 0a 81e0"));
});

test("ambiguous bytes get the line, the bytes and a choice with previews", () => {
  const bytes = Buffer.concat([Buffer.from("ascii\n".repeat(30_000)), fromHex("cc e8 f0 21")]);
  const error = failureOf(() => decodeFile(bytes));
  assert.equal(error.reason, "ambiguous");
  assert.match(error.message, /not valid UTF-8 \(line 30001 has the bytes CC E8\)/);
  assert.deepEqual(error.choices[0], { encoding: "windows-1251", preview: "Мир!" });
  assert.equal(error.choices.find(({ encoding }) => encoding === "windows-1252").preview, "Ìèð!");
  const samples = [["windows-1252", "Über “naïve”"], ["shift_jis", "日本語の文"], ["utf-8", "café\0"]];
  for (const [encoding, text] of samples) {
    assert.equal(failureOf(() => decodeFile(encodeFile(text, { encoding }))).choices[0].encoding, encoding);
  }
  const bare = failureOf(() => decodeFile(UNICODE["utf-16le"]("Привет")));
  assert.equal(bare.choices.find(({ encoding }) => encoding === "utf-16le").preview, "Привет");
});

test("binary, damaged and UTF-32 files are refused with the cause", () => {
  for (const [bytes, reason, cause, options] of [
    [fromHex("89504e47 0d0a1a0a 0000000d 49484452"), "binary", /zero byte at offset 8/],
    [Buffer.from("a stray zero\n\0in text."), "binary", /zero byte at offset 13/],
    [fromHex("01 02 03 41"), "binary", /control characters/],
    [fromHex("efbbbf 61 0a ff"), "invalid", /not valid utf-8: line 2 has the byte FF/],
    [fromHex("fffe 6100 62"), "invalid", /not valid utf-16le: line 1 has the byte 62/],
    [fromHex("fffe 3dd8 6100"), "invalid", /not valid utf-16le/],
    [fromHex("fffe0000 61000000"), "invalid", /UTF-32/],
    [fromHex("61 e2 82"), "invalid", /the bytes E2 82/, { encoding: "utf8" }],
  ]) {
    const error = failureOf(() => decodeFile(bytes, options));
    assert.equal(error.reason, reason, error.message);
    assert.match(error.message, cause);
    const file = decodeFile(bytes, { encoding: error.choices[0].encoding });
    assert.deepEqual(saved(file.text, file), bytes, error.message);
  }
});

test("a character that the encoding lacks stops the saving", () => {
  const error = failureOf(() => encodeFile("é\nab😀", { encoding: "windows-1252", lineEnding: "\r\n" }));
  assert.equal(error.reason, "unencodable");
  assert.equal(error.message, "Line 2 has “😀” (U+1F600), which cannot be saved in windows-1252.");
  assert.equal(error.choices[0].encoding, "utf-8");
  assert.match(failureOf(() => encodeFile("\ud83d")).message, /U\+D83D/);
});

test("a file that declares a subset of a Windows encoding is saved within it", () => {
  for (const [label, allowed, refused] of [
    ["US-ASCII", "e", "é"],
    ["ascii", "e", "€"],
    ["ISO-8859-1", "é", "€"],
    ["latin-1", "ÿ", "“"],
    ["ISO-8859-9", "ğ", "€"],
    ["TIS-620", "ก", "…"],
  ]) {
    const file = decodeFile(Buffer.from(`# coding: ${label}\r\n`));
    assert.equal(decodeFile(saved(file.text + allowed, file)).text, file.text + allowed);
    const error = failureOf(() => encodeFile(`${file.text}\n${refused}`, file));
    assert.equal(error.reason, "unencodable");
    assert.match(error.message, new RegExp(`^Line 3 has “${refused}” .* the encoding that the file declares`));
    assert.equal(saved(file.text + refused, { ...file, encoding: "utf-8" }).toString(), file.text + refused);
  }
});

test("a subset does not hold a file that never kept to it, or no longer declares it", () => {
  const bytes = Buffer.from("<meta charset=iso-8859-1>\x93", "latin1");
  const loose = decodeFile(bytes);
  assert.deepEqual(saved(`${loose.text}€`, loose), Buffer.concat([bytes, fromHex("80")]));
  const strict = decodeFile(Buffer.from("# coding: latin1\n"));
  assert.equal(saved("# coding: cp1252\n€", strict).at(-1), 0x80);
  const windows = decodeFile(Buffer.from("# coding: cp1252\n"));
  assert.equal(saved(`${windows.text}€`, windows).at(-1), 0x80);
});

test("one stray byte in UTF-8 is named by its line, with why UTF-8 is not offered", () => {
  for (const ending of ["\n", "\r\n", "\r"]) {
    const withByte = (digits) =>
      Buffer.concat([Buffer.from(`é${ending}ü${ending}a`), fromHex(digits), Buffer.from("ö")]);
    const error = failureOf(() => decodeFile(withByte("ff")));
    assert.match(error.message, /line 3 has the byte FF.* meant to be UTF-8, that line is damaged/);
    assert.ok(error.choices.every(({ encoding }) => encoding !== "utf-8"));
    assert.match(failureOf(() => decodeFile(withByte("00"))).message, /zero byte .* line 3/);
  }
});

test("a sentence is enough to put its encoding first", () => {
  for (const [encoding, text] of [
    ["windows-1250", "Při ukládání souboru došlo k chybě, a proto se změny nepodařilo zapsat na disk."],
    ["windows-1254", "Dosya kaydedilirken bir hata oluştu ve değişiklikler diske yazılamadı."],
    ["windows-1253", "Άνοιγμα του αρχείου και αποθήκευση των αλλαγών στο δίσκο."],
    ["windows-1255", "לא ניתן לשמור את הקובץ של המשתמש על הדיסק."],
    ["koi8-r", "При сохранении файла произошла ошибка, и изменения не были записаны."],
    ["euc-kr", "파일을 저장하는 동안 오류가 발생하여 변경 사항을 기록하지 못했습니다."],
    ["euc-jp", "ファイルの保存中にエラーが発生したため、変更を書き込めませんでした。"],
  ]) {
    const [first] = failureOf(() => decodeFile(encodeFile(text, { encoding }))).choices;
    assert.equal(decodeFile(encodeFile(text, { encoding }), first).text, text, `${first.encoding} for ${encoding}`);
  }
});

test("rare characters are written back, and none is saved as a lookalike", () => {
  for (const [encoding, digits] of [
    ["big5", "8740 8862"],
    ["euc-jp", "8fa2af"],
    ["shift_jis", "f040"],
    ["ibm866", "1a"],
  ]) {
    const file = decodeFile(fromHex(digits), { encoding });
    assert.deepEqual([saved(file.text, file), file.warning], [fromHex(digits), null], encoding);
  }
  assert.match(failureOf(() => encodeFile("a¥", { encoding: "shift_jis" })).message, /U\+00A5/);
  for (const encoding of Object.keys(UNICODE)) {
    assert.match(failureOf(() => encodeFile("😀\udc00", { encoding })).message, /U\+DC00/, encoding);
  }
});

test("bad arguments are named", () => {
  for (const [action, name] of [
    [() => decodeFile("text"), "bytes"],
    [() => decodeFile(fromHex("61"), { encoding: "klingon" }), "options.encoding"],
    [() => encodeFile(null), "text"],
    [() => encodeFile("", { lineEnding: "crlf" }), "format.lineEnding"],
    [() => encodeFile("", { subset: 1 }), "format.subset"],
    [() => encodeFile("", { bom: 1 }), "format.bom"],
  ]) assert.throws(action, (error) => error.code === "argument" && error.message.startsWith(`${name} must`));
});
