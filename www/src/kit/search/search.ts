import { failure } from "../../base/failure.js";
import type { SearchMatch } from "../../types/editing.js";
import type { EditorWindow } from "../../types/window.js";
import { check } from "../checks.js";
import { checkLifetime, type Lifetime } from "../lifetime.js";
import type { Work } from "../work-queue.js";
import { Marks } from "./marks.js";
import { typedPattern } from "./pattern.js";
import { revealRange } from "./reveal.js";
import { nearest, type Query } from "./slices.js";

/** What a person has typed to look for. */
export interface SearchQuery {
  text: string;
  /** The text is a regular expression, read as the find bar reads one. Default: false. */
  isPattern?: boolean;
  /** Default: false. */
  ignoreCase?: boolean;
}

/** Finds and shows matches in a window as the find bar does, for an extension with its own way to ask for them. */
export class Search {
  readonly #window: EditorWindow;
  readonly #marks: Marks;
  #shown: Query | undefined;

  /** When the lifetime ends the marks go, and text that was opened closes once the caret has left it. */
  constructor(lifetime: Lifetime, window: EditorWindow) {
    const shown = checkLifetime(lifetime).child({ window: check("window", "window", window) });
    this.#window = window;
    const marks = this.#marks = new Marks(window);
    shown.on("preRedisplay", () => marks.markVisible(this.#shown));
    shown.onChange(() => marks.noteEdit());
    shown.add(() => {
      marks.markVisible(undefined);
      marks.unmarkCurrent();
      marks.closeWhenLeft(lifetime.editor);
    });
  }

  /**
   * Work that ends with the first match that starts at `from` or later, or with `backward`, the last that starts before
   * it. Cancel it if the text changes. A bad pattern throws at once, with the code "pattern".
   */
  find(query: SearchQuery, from: number, backward = false): Work<SearchMatch | void> {
    check("integer", "from", from);
    return nearest(this.#window.buffer, this.#compiled(query), from, check("boolean", "backward", backward));
  }

  /** Marks the matches of `query` on screen. `current` is marked more strongly, opened if hidden, and scrolled to. */
  show(query: SearchQuery | null, current: { start: number; end: number }): void {
    const { start, end } = check("object", "current", current);
    this.#window.buffer.slice(start, end); // Throws for a bad range.
    this.#shown = query === null ? undefined : this.#compiled(query);
    this.#marks.markCurrent({ start, end });
    revealRange(this.#window, start, end);
  }

  #compiled(query: SearchQuery): Query {
    const { text, isPattern = false, ignoreCase = false } = check("object", "query", query);
    check("string", "query.text", text);
    check("boolean", "query.isPattern", isPattern);
    check("boolean", "query.ignoreCase", ignoreCase);
    if (!isPattern) return { text, ignoreCase };
    try {
      const pattern = typedPattern(text, ignoreCase);
      this.#window.buffer.search(pattern, { end: 0 });
      return { text: pattern, ignoreCase };
    } catch (error) {
      throw failure("pattern", "query.text is a bad pattern", error);
    }
  }
}
