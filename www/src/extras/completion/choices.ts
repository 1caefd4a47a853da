// A list to pick from, with no typing.

import type { Editor } from "../../index.js";
import { check, Lifetime } from "../../kit/index.js";
import { KINDS } from "./list/icons.js";
import { List, movingKeys, needsIcons } from "./list/list.js";
import { STRINGS } from "./strings.js";
import type { CompletionKind } from "./types.js";

/** One row for {@link showChoices}. */
export interface Choice {
  label: string;
  detail?: string;
  kind?: CompletionKind;
}

export interface ChoicesOptions {
  /** Where the list is shown. Default: the caret. */
  pos?: number;
  /** The list's name for screen readers. */
  label?: string;
}

const MAX_CHOICES = 1000;

const open = new WeakMap<Editor, Lifetime>();

/**
 * Shows a list in the selected window, of at most the first 1,000 choices. Resolves with the index of the one that is
 * taken by Enter, Tab or a click, or with null once the person presses Escape, edits or goes elsewhere.
 */
export function showChoices(editor: Editor, choices: Choice[], options: ChoicesOptions = {}): Promise<number | null> {
  const window = check("editor", "editor", editor).selectedWindow;
  check({ arrayOf: checkChoice }, "choices", choices);
  const { pos = window.point, label = STRINGS.choices } = check("object", "options", options);
  check("string", "options.label", label);
  window.buffer.lineAt(check("integer", "options.pos", pos)); // Throws for a bad position.
  const lifetime = new Lifetime(editor, { window });
  return new Promise((resolve) => {
    lifetime.add(() => resolve(null));
    offerChoices(lifetime, choices, { pos, label }, resolve);
  });
}

function checkChoice(name: string, choice: Choice): void {
  const { label, detail = "", kind = "text" } = check("object", name, choice);
  check("string", `${name}.label`, label);
  check("string", `${name}.detail`, detail);
  check({ oneOf: KINDS }, `${name}.kind`, kind);
}

/** As {@link showChoices}, but `onPick` is called before the next key can come. The list ends with `lifetime`. */
export function offerChoices(
  lifetime: Lifetime,
  choices: Choice[],
  { pos, label }: Required<ChoicesOptions>,
  onPick: (index: number) => void,
): void {
  const { editor, buffer, end } = lifetime;
  open.get(editor)?.end();
  open.set(editor, lifetime);
  if (choices.length === 0) return end();
  const pick = (index: number) => {
    onPick(index);
    end();
  };
  const rows = choices.slice(0, MAX_CHOICES).map(({ label, detail, kind }) => ({ label, detail, kind }));
  const list = new List(lifetime, { label, hasIcons: needsIcons(rows), onPick: pick, onHide: end });
  list.show(rows, pos);
  list.choose(0);
  const move = (rows: number) => {
    list.move(rows);
    return true;
  };
  const keys = { ...movingKeys(move), Enter: () => pick(list.index), Tab: () => pick(list.index), Escape: end };
  lifetime.add(editor.addKeymap(keys, { precedence: "highest" }));

  const window = editor.selectedWindow;
  let [text, caret] = [buffer.snapshot(), window.point];
  lifetime.onChange(({ action, changeSet }) => {
    if (changeSet.after.version <= text.version) return;
    if (action !== null) return end();
    [text, caret] = [buffer.snapshot(), window.point];
  });
  for (const event of ["selectionChange", "layoutChange"] as const) {
    lifetime.on(event, () => {
      if (editor.selectedWindow !== window || (buffer.version === text.version && window.point !== caret)) end();
    });
  }
  lifetime.on("blur", end);
}
