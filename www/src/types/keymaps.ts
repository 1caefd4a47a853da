import type { EditorWindow } from "./window.js";

/** An action. It returns `false` to say that it did not apply, which passes its key on to the next keymap. */
export type Command = (window: EditorWindow, key?: KeyboardEvent) => boolean | void;

/** Runs in place of a command. `next` runs what it wraps, and returns whether that applied. */
export type CommandWrapper = (window: EditorWindow, next: () => boolean, key?: KeyboardEvent) => boolean | void;

/**
 * Where a keymap stands. A key is offered to these in turn, and within a level to the newest keymap first:
 *
 * 1. "highest", for what is open only for a moment, such as a list of suggestions
 * 2. the `keymap` property of the text at the caret, and then the buffer's `keymap` setting
 * 3. "high", for a whole way of editing, such as Vim's
 * 4. "default"
 * 5. "low", for keys that apply only where nothing else has taken them
 * 6. the platform's keys
 */
export type KeymapPrecedence = "highest" | "high" | "default" | "low";

/**
 * Binds keys to commands, by name or as functions. `null` leaves a key to the browser.
 *
 * A key is a character, `Space`, or a name from `KeyboardEvent.key` such as `Enter`, `ArrowUp` or `F2`, after any of
 * `Ctrl+`, `Alt+`, `Shift+`, `Meta+` and `Mod+` (Cmd on Apple devices, Ctrl elsewhere). The case of a letter does not
 * matter. Keys separated by spaces are pressed one after another. `Any` stands for every key that the keymap does not
 * bind otherwise.
 *
 * @example
 * { "Mod+S": "save", "Ctrl+K Ctrl+H": (window) => { window.point = 0; }, "Tab": null }
 */
export type Keymap = Record<string, string | Command | null>;
