// Your file never leaves this page. Its encoding, byte order mark, line endings and missing final newline are all saved
// as they came. Where the bytes do not tell their encoding, you are asked.

import { createEditor, type Editor } from "glyphrow";
import * as file from "glyphrow/file";
import { chooseEncoding } from "../page/encodings.js";

/** The last file read, and the one on show. */
let read: file.TextFile | undefined;
let shown: file.TextFile | undefined;

/** Rejects with an EncodingError if none is chosen. */
export async function decode(
  bytes: ArrayBuffer,
  encoding?: string,
): Promise<string> {
  try {
    read = file.decodeFile(bytes, { encoding });
    return read.text;
  } catch (error) {
    if (!(error instanceof file.EncodingError)) throw error;
    const chosen = await chooseEncoding(error);
    if (!chosen) throw error;
    return decode(bytes, chosen);
  }
}

export async function show(
  host: HTMLElement,
  name: string,
  value: string,
) {
  const { encoding, bom, lineEnding } = read!;
  const ending = { "\n": "LF", "\r\n": "CR LF", "\r": "CR" };
  const editor = await createEditor(host, {
    value,
    label: name,
    displayLineNumbers: true,
    modeLineFormat: ` ${[
      encoding,
      bom && "byte order mark",
      lineEnding && ending[lineEnding],
    ].filter(Boolean).join(" · ")}`,
  });
  return keepFormat(editor);
}

/** Saves in the format of the last file read. */
export function keepFormat(editor: Editor) {
  const own = (shown = read!);
  editor.message(own.warning);
  editor.signal.addEventListener("abort", () => {
    if (shown === own) shown = undefined;
  });
  return editor;
}

function encode(text: string) {
  try {
    return file.encodeFile(text, shown);
  } catch (error) {
    if (!(error instanceof file.EncodingError)) throw error;
    const question = `${error.message} Save it as UTF-8?`;
    if (!confirm(question)) throw error;
    return file.encodeFile(text, {
      ...shown,
      encoding: "utf-8",
    });
  }
}

export function save(name: string, text: string) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([encode(text)]));
  link.download = name;
  link.click();
  // The download may begin after click() returns.
  const release = () => URL.revokeObjectURL(link.href);
  setTimeout(release, 60_000);
}
