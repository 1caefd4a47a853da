import type { EditorWindow } from "./window.js";

/** An action. It returns `false` to say that it did not apply, which passes its key on to the next keymap. */
export type Command = (window: EditorWindow, key?: KeyboardEvent) => boolean | void;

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
