import type { EditorWindow, Settings } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";
import { type Language, languageOfLine } from "./language.js";
import { isAmongJsxChildren } from "./languages.js";
import { linesOf } from "./lines.js";
import { marksOf } from "./marks.js";

type Marks = Settings["commentDelimiters"];
type Selection = EditorWindow["selections"][number];

const JSX_MARKS: Marks = ["{/*", "*/}"];

/** Has `toggleComment` use the marks of the language that each selection starts in. */
export function commentByLanguage(lifetime: Lifetime, language: Language): void {
  const { buffer, editor } = lifetime;
  const usual = JSON.stringify(marksOf(language.id).commentDelimiters);

  function marksFor({ anchor, head }: Selection): Marks {
    const line = buffer.lineAt(Math.min(anchor, head));
    const id = languageOfLine(buffer, language, line);
    if (/^(javascript|[jt]sx)$/.test(id) && isAmongJsxChildren(linesOf(buffer), line)) return JSX_MARKS;
    return marksOf(id).commentDelimiters ?? buffer.get("commentDelimiters");
  }

  lifetime.add(editor.wrapCommand("toggleComment", (window, next) => {
    if (window.buffer !== buffer || JSON.stringify(buffer.get("commentDelimiters")) !== usual) return next();
    const { selections } = window;
    const groups = new Map<string, number[]>();
    for (const [index, selection] of selections.entries()) {
      const key = JSON.stringify(marksFor(selection));
      groups.set(key, groups.get(key) ?? []).get(key)!.push(index);
    }
    const toggle = (key: string) => {
      if (key === usual) return next();
      const restore = buffer.override({ commentDelimiters: JSON.parse(key) as Marks });
      try {
        return next();
      } finally {
        restore();
      }
    };
    if (groups.size === 1) return toggle([...groups.keys()][0]!);

    return buffer.transact(() => {
      let now = selections;
      const results = [...groups].map(([key, indices]) => {
        const before = buffer.snapshot();
        window.selections = indices.map((index) => now[index]!);
        const applied = toggle(key);
        const changes = buffer.changesSince(before);
        now = now.map(({ anchor, head }) => ({ anchor: changes.mapPos(anchor), head: changes.mapPos(head) }));
        return applied;
      });
      window.selections = now;
      return results.includes(true);
    }, { origin: "user" });
  }));
}
