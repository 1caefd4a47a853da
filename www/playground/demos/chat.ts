// A chat box. Type @ to mention a team: the mention becomes a chip, which the caret steps over and Backspace takes
// whole. Enter sends, and a filter holds a message to 80 characters.

import { createEditor } from "glyphrow";
import { Lifetime, showPopup } from "glyphrow/kit";
import { element } from "../page/dom.js";

const TEAMS = ["design", "docs", "release", "support"];
const CHIP = { atomic: true, rearNonsticky: true, face: ["link", "highlight"] };
const LIMIT = 80;

export async function show(host: HTMLElement) {
  const log = element("div", { role: "log" });
  const box = element("div", { className: "field" });
  host.append(element("div", { className: "chat" }, log, box));
  const editor = await createEditor(box, {
    value: "Ready for review, ", label: "Message", singleLine: true, autoHeight: { maxHeight: 120 },
  });
  const { buffer, selectedWindow: view } = editor;
  view.point = buffer.length;
  editor.addEditFilter(({ changes }) => {
    const growth = changes.reduce((sum, it) => sum + it.text.length - (it.end - it.start), 0);
    if (growth <= 0 || buffer.length + growth <= LIMIT) return;
    editor.message(`At most ${LIMIT} characters`);
    return false;
  });
  editor.addKeymap({
    Enter() {
      if (editor.value.trim()) log.append(element("p", {}, editor.value));
      editor.value = "";
    },
  });

  let list: Lifetime | undefined;
  function offer(chosen = 0) {
    list?.end();
    const typed = /(?<!\S)@(\w*)$/.exec(buffer.slice(0, view.point));
    if (!typed || buffer.getTextProperty(typed.index, "atomic")) return;
    const teams = TEAMS.filter((team) => team.startsWith(typed[1]!));
    if (teams.length === 0) return;
    const pick = (team: string) => void view.edit([{
      start: typed.index, end: view.point, text: { text: [{ text: `@${team}`, props: CHIP }, " "] },
    }], { action: "complete" });

    list = new Lifetime(editor);
    showPopup(list, { pos: typed.index, side: "above" }).element.append(...teams.map((team, at) =>
      element("div", { className: at === chosen ? "team chosen" : "team", onclick: () => pick(team) }, team)));
    editor.announce(`${teams[chosen]}, ${chosen + 1} of ${teams.length}`);
    list.on("blur", list.end);
    list.add(editor.addKeymap({
      ArrowDown: () => offer((chosen + 1) % teams.length),
      ArrowUp: () => offer((chosen || teams.length) - 1),
      Enter: () => pick(teams[chosen]!),
      Escape: list.end,
    }, { precedence: "highest" }));
  }
  editor.on("selectionChange", () => offer());
  return editor;
}
