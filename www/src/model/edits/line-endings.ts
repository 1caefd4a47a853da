import type { Gate } from "../../bridge/gate.js";
import type { RichText } from "../../types/properties.js";
import type { BufferState } from "../states.js";

/** What a person pastes or drops takes the buffer's line ending. On Windows any clipboard has CR LF. */
export function withLineEndingOf(gate: Gate, buffer: BufferState, text: RichText): RichText {
  const isCrLf = gate.call((core) => core.ends_lines_with_crlf(buffer.id));
  const convert = (part: RichText): RichText => {
    if (typeof part === "string") return isCrLf ? part.replace(/\r\n?|\n/g, "\r\n") : part.replace(/\r\n?/g, "\n");
    return { ...part, text: [part.text].flat().map(convert) };
  };
  return convert(text);
}
