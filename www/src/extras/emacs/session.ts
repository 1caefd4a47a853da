// The state that Emacs's commands share in one editor, and the commands that need it.

import type { Command, Editor, EditorWindow } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import { Isearch } from "./isearch.js";
import { typedBy } from "./keys.js";
import { KillRing } from "./kill-ring.js";
import { Mark } from "./mark.js";
import { lineEnding, nextLine, type Reach, restOfLine, wordEnd } from "./reach.js";

const MAX_COUNT = 10_000;

/** `count` is what Ctrl+U gave, if anything. */
export type Action = (view: EditorWindow, count: number | undefined) => boolean | void;

export class Session {
  readonly #lifetime: Lifetime;
  readonly #editor: Editor;
  readonly #mark = new Mark();
  readonly #ring = new KillRing();
  /** What the last command was, and the running one is, where that matters to the next. */
  #last: "kill" | "yank" | undefined;
  #current: "kill" | "yank" | undefined;
  #isRunning = false;
  #count: number | undefined;
  #lastSearch = "";

  constructor(lifetime: Lifetime) {
    this.#lifetime = lifetime;
    this.#editor = lifetime.editor;
    const interrupt = () => {
      if (!this.#isRunning) this.#last = this.#count = undefined;
    };
    lifetime.on("selectionChange", interrupt);
    lifetime.on("change", ({ origin }) => {
      if (origin === "user" || origin === "undo" || origin === "redo") this.#mark.deactivate();
      interrupt();
    });
  }

  /** It always takes its key, or the platform's meaning of that key would apply. */
  command(action: Action): Command {
    return (view) => {
      const count = this.#count;
      this.#count = this.#current = undefined;
      this.#isRunning = true;
      try {
        action(view, count);
      } finally {
        this.#isRunning = false;
        this.#last = this.#current;
      }
    };
  }

  /** Runs a named command `count` times, or until it does not apply. */
  run(name: string): Action {
    return (_, count = 1) => {
      while (count-- > 0 && this.#editor.runCommand(name));
    };
  }

  /** A built-in motion, which selects while the mark is active. */
  move(motion: string): Action {
    return (view, count) => this.run((this.#mark.isActive(view) ? "select" : "move") + motion)(view, count);
  }

  /** As `move`, but it leaves the mark where it started. */
  jump(motion: string): Action {
    return (view) => {
      if (!this.#mark.isActive(view)) this.#mark.push(view.buffer, view.point);
      this.move(motion)(view, 1);
    };
  }

  moveTo(reach: Reach): Action {
    return (view, count) => {
      const selects = this.#mark.isActive(view);
      view.selections = view.selections.map(({ anchor, head }) => {
        const to = repeat(reach, view, head, count);
        return { anchor: selects ? anchor : to, head: to };
      });
      view.scrollIntoView(view.point);
    };
  }

  killTo(reach: Reach): Action {
    return (view, count) => {
      const before = view.selections;
      view.selections = before.map(({ head }) => ({ anchor: head, head: repeat(reach, view, head, count) }));
      if (!this.#kill(view)) view.selections = before;
    };
  }

  readonly killLine: Action = (view, count) => this.killTo(count === undefined ? restOfLine : nextLine)(view, count);

  readonly killRegion: Action = (view) => this.#selectRegion(view) && this.#kill(view);

  readonly copyRegion: Action = (view) => {
    if (!this.#selectRegion(view)) return;
    this.#ring.save(view, this.#last === "kill");
    this.#deselect(view);
  };

  readonly yank: Action = (view) => {
    const text = this.#ring.current;
    if (text === undefined) return this.#editor.message("The kill ring is empty");
    const { anchor, head } = view.selections[0]!;
    const start = view.buffer.makeMarker(Math.min(anchor, head));
    const isDone = this.#replace(view, text);
    if (isDone) this.#mark.push(view.buffer, start.pos);
    if (isDone && view.selections.length === 1) this.#current = "yank";
    start.delete();
  };

  readonly yankPop: Action = (view) => {
    if (this.#last !== "yank") return this.#editor.message("The last command was not a yank");
    this.#selectRegion(view);
    this.#ring.rotate();
    if (this.#replace(view, this.#ring.current!)) this.#current = "yank";
  };

  readonly setMark: Action = (view, count) => {
    if (count === undefined) this.#editor.message(this.#mark.set(view) ? "Mark set" : "Mark deactivated");
    else if (!this.#mark.pop(view)) this.#editor.message("The mark is not set");
  };

  readonly exchangePointAndMark: Action = (view) => {
    if (!this.#mark.exchange(view)) this.#editor.message("The mark is not set");
  };

  readonly quit: Action = (view) => {
    this.#mark.deactivate();
    view.selections = [{ anchor: view.point, head: view.point }];
    this.#editor.message("Quit");
  };

  readonly openLine: Action = (view, count = 1) => {
    const text = lineEnding(view.buffer).repeat(count);
    this.#deselect(view);
    if (!this.#replace(view, text)) return;
    view.selections = view.selections.map(({ head }) => ({ anchor: head - text.length, head: head - text.length }));
  };

  /** Changes the text from the main caret to the end of the word. */
  changeCase(change: (text: string) => string): Action {
    return (view, count) => {
      const { buffer, point } = view;
      const end = repeat(wordEnd, view, point, count);
      view.selections = [{ anchor: point, head: end }];
      if (!this.#replace(view, change(buffer.slice(point, end)))) view.point = point;
    };
  }

  search(backward: boolean, isPattern: boolean): Action {
    return (view) => {
      new Isearch(this.#lifetime, backward, isPattern, {
        lastText: this.#lastSearch,
        killed: this.#ring.current,
        onEnd: (text, origin) => {
          this.#lastSearch = text || this.#lastSearch;
          if (origin !== undefined) this.#mark.push(view.buffer, origin);
        },
      });
    };
  }

  /** Reads the count for the next key: 4, four times as much for each further Ctrl+U, or the digits that follow. */
  readonly readCount: Action = () => {
    let [count, digits] = [4, ""];
    const show = () => this.#editor.message(`Ctrl+U ${count = Math.min(count, MAX_COUNT)}`);
    const reading = this.#lifetime.child();
    reading.add(this.#editor.addKeymap({
      "Ctrl+U": () => {
        count *= 4;
        show();
      },
      Any: (view, event) => {
        const typed = typedBy(event);
        if (typed && /\d/.test(typed)) {
          count = Number(digits += typed);
          return show();
        }
        reading.end();
        this.#editor.message(null);
        if (typed) this.#replace(view, typed.repeat(count));
        else this.#count = count;
        return typed !== undefined;
      },
    }, { precedence: "highest" }));
    show();
  };

  #selectRegion(view: EditorWindow): boolean {
    const region = this.#mark.region(view);
    if (!region) this.#editor.message("The mark is not set");
    else if (view.selections.length === 1) view.selections = [region];
    return region !== undefined;
  }

  #deselect(view: EditorWindow): void {
    this.#mark.deactivate();
    view.selections = view.selections.map(({ head }) => ({ anchor: head, head }));
  }

  /** Read-only text is copied. */
  #kill(view: EditorWindow): boolean {
    this.#ring.save(view, this.#last === "kill");
    const isDone = this.#replace(view, "");
    if (isDone) this.#current = "kill";
    return isDone;
  }

  #replace(view: EditorWindow, text: string): boolean {
    const isDone = view.replaceSelections(text);
    if (!isDone) this.#editor.message("The text is read-only");
    return isDone;
  }
}

function repeat(reach: Reach, { buffer }: EditorWindow, pos: number, count = 1): number {
  while (count-- > 0) pos = reach(buffer, pos);
  return pos;
}
