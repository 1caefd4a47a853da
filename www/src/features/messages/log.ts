import type { TextBuffer } from "../../types/buffer.js";

/** Whether `next` is a later step of the work that `last` told of, or the answer to it. */
function supersedes(next: string, last: string): boolean {
  const base = /^(.*?)(\.\.\.|…)./s.exec(next);
  return base !== null && (last === base[1] || last.startsWith(base[1]! + base[2]!));
}

/** Keeps a record of messages in a buffer, one to a line, with repeats and steps of progress folded. */
export class MessageLog {
  #last = { message: "", count: 0, entry: "" };

  add(buffer: TextBuffer, message: string, maxLines: number): void {
    const last = this.#last;
    const end = buffer.length;
    const lastStart = buffer.lineStart(Math.max(1, buffer.lineCount - last.entry.split("\n").length + 1));
    // The page may have edited the buffer, or killed it.
    const isAtEnd = buffer.slice(lastStart, end) === last.entry;
    const count = isAtEnd && message === last.message ? last.count + 1 : 1;
    const folds = isAtEnd && (count > 1 || supersedes(message, last.message));
    const entry = count > 1 ? `${message} [${count} times]\n` : `${message}\n`;
    this.#last = { message, count, entry };
    const following = buffer.windows.filter(({ point }) => point === end);
    buffer.transact(() => {
      buffer.replace(folds ? lastStart : end, end, entry);
      const firstKept = buffer.lineCount - Math.ceil(maxLines);
      if (firstKept > 1) buffer.delete(0, buffer.lineStart(firstKept));
    }, { undoable: false });
    for (const window of following) window.scrollIntoView(window.point = buffer.length);
  }
}
