// The editor can talk back: in the echo area below the text, in a buffer of warnings, and in tooltips. Click a link,
// or press Enter on it. Rest the pointer on one, or press F1, to see its help.

import { createEditor } from "glyphrow";
import type { Editor, RichText } from "glyphrow";
import { getTemporaryDisplays } from "glyphrow/temporary";
import { getWarnings } from "glyphrow/warnings";

async function countPrimes({ messages, signal }: Editor) {
  const max = 3_000_000;
  const progress = messages.progress("Counting primes", {
    max,
  });
  let found = 0;
  for (let n = 2; n < max; n++) {
    let factor = 2;
    while (factor * factor <= n && n % factor) factor++;
    if (factor * factor > n) found++;
    if (n % 1000) continue;
    progress.update(n, `(${found} so far)`);
    await progress.yield();
    if (signal.aborted) return;
  }
  progress.done();
  messages.show(`${found} primes below ${max}`);
}

function checkText(editor: Editor) {
  const warnings = getWarnings(editor);
  warnings.series(() => {
    warnings.warn("Nothing here is saved", {
      type: "demo",
    });
    warnings.warn("There is no text to check", {
      type: ["demo", "spelling"],
      level: "error",
    });
  }, "Checked just now. Q in here closes this window.");
}

function listKeys(editor: Editor) {
  const temporary = getTemporaryDisplays(editor);
  temporary.resize = true;
  temporary.inWindow("*Keys*", (print) => {
    print({ text: "Keys\n", props: { face: "bold" } });
    print("F1             help at the caret\n");
    print("Ctrl+K Ctrl+B  the bell; wait after Ctrl+K\n");
    print("Q              closes this window, from inside");
  }, {
    action: { actions: ["reuseWindow", "belowSelected"] },
  });
}

type Action = (editor: Editor) => unknown;

const LINKS: [label: string, help: string, Action][] = [
  [
    "Say hello",
    "A message stays until the next key or click",
    (editor) => editor.message("Hello"),
  ],
  [
    "Count primes",
    "You can go on typing while it works",
    countPrimes,
  ],
  [
    "Show the log",
    "Repeats and progress are folded",
    (editor) =>
      editor.displayBuffer(editor.messages.buffer),
  ],
  ["Check the text", "Two warnings, as a series", checkText],
  ["List the keys", "A window that fits its text", listKeys],
  [
    "Open a message box",
    "A modal dialog",
    (editor) => editor.messages.box("That is all."),
  ],
  [
    "Ring the bell",
    "This one flashes",
    (editor) => editor.ding(),
  ],
];

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    label: "Messages",
    echoArea: "always",
    lineSpacing: 0.4,
  });
  const { buffer } = editor;
  const text = LINKS.flatMap(
    ([label, helpEcho, action]): RichText[] => [
      {
        text: label,
        props: {
          helpEcho,
          action,
          face: "link",
          pointer: "pointer",
          rearNonsticky: true,
          keymap: { Enter: () => void action(editor) },
        },
      },
      "\n",
    ],
  );
  buffer.insert(0, { text });
  buffer.clearHistory();

  editor.on("click", ({ window, pos, isOnText }) => {
    if (!isOnText) return;
    const action = window.buffer.getTextProperty(
      pos,
      "action",
    ) as Action | null;
    action?.(editor);
  });
  editor.bell = "visible";
  editor.addKeymap({
    "Ctrl+K Ctrl+B": () => editor.ding(),
  });
  return editor;
}
