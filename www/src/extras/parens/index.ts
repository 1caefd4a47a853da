import type { BracketMatch, Editor, EditorWindow, Overlay, TextBuffer } from "../../index.js";
import { check, Lifetime } from "../../kit/index.js";
import { characterBefore, describeOpener } from "./context.js";

export interface ParenOptions {
  /** The bracket beside the caret and its partner are marked for as long as the caret is there. Default: true. */
  highlight?: boolean;
  /**
   * Typing a closing bracket shows its opener for a moment, or names it in a message if it is off screen. A function is
   * called in place of that, and may run the command `blinkMatchingOpen` itself. Default: true.
   */
  blink?: boolean | ((window: EditorWindow) => void);
  /** How many milliseconds a blink lasts. Default: 1000. */
  delay?: number;
  /** How many characters away a partner may be. Default: 100,000. */
  distance?: number;
}

/** Over the faces of most overlays, which cover more. */
const PRIORITY = 1000;
/** What typing a closing bracket inserts, which may indent its line anew. */
const TYPED_CLOSER = /^[ \t]*[)\]}]$/;

type Pair = BracketMatch & { pos: number };

/**
 * Shows which brackets belong together, by {@link TextBuffer.matchBracket}. It defines the commands
 * `blinkMatchingOpen` and `moveToMatchingBracket` (Mod+Shift+\). Returns the function that turns it off.
 */
export function enableParens(editor: Editor, options: ParenOptions = {}): () => void {
  const lifetime = new Lifetime(editor);
  check("object", "options", options);
  const { highlight = true, blink = true, delay = 1000, distance = 100_000 } = options;
  check("boolean", "options.highlight", highlight);
  if (typeof blink !== "function") check("boolean", "options.blink", blink);
  check("amount", "options.delay", delay);
  editor.selectedWindow.buffer.matchBracket(0, { distance }); // It refuses a bad one.

  const marks: Overlay[] = [];
  const clearMarks = lifetime.add(() => marks.splice(0).forEach((overlay) => overlay.delete()));
  let blinking: Lifetime | undefined;
  /** Where the caret is about to be, if the closer being typed only steps over one that is there. */
  let steppingTo: number | undefined;

  function pairAt(buffer: TextBuffer, pos: number): Pair | null {
    const match = buffer.matchBracket(pos, { distance });
    return match && { ...match, pos };
  }

  function pairBefore({ buffer, point }: EditorWindow): Pair | null {
    return /[()[\]{}]/.test(characterBefore(buffer, point)) ? pairAt(buffer, point - 1) : null;
  }

  /** A closer just passed comes first, then the bracket ahead, then an opener just passed. */
  function pairNearCaret(window: EditorWindow): Pair | null {
    const before = pairBefore(window);
    return before && closes(window.buffer, before) ? before : pairAt(window.buffer, window.point) ?? before;
  }

  function follow(): void {
    const window = editor.selectedWindow;
    const pair = highlight && pairNearCaret(window);
    const places = pair ? [pair.pos, pair.partner].filter((pos) => pos !== null) : [];
    // Marks follow their brackets, so typing before one lays out no row of its partner again.
    const isRight = (overlay: Overlay, at: number) => overlay.buffer === window.buffer && overlay.start === places[at]
      && overlay.end === places[at] + 1 && overlay.get("window") === window
      && overlay.get("face") === faceOf(pair as Pair);
    if (marks.length === places.length && marks.every(isRight)) return;
    clearMarks();
    if (pair) marks.push(...places.map((pos) => mark(window, pos, pair)));
  }

  function blinkMatchingOpen(window: EditorWindow): boolean {
    blinking?.end();
    const pair = pairBefore(window);
    if (!pair || !closes(window.buffer, pair)) return false;
    const { partner, isMatched } = pair;
    if (partner !== null) {
      blinking = lifetime.child({ window });
      blinking.add(mark(window, partner, pair));
      blinking.setTimeout(blinking.end, delay);
    }
    const say = (text: string, face: string) => editor.messages.show({ text, props: { face } }, { log: false });
    if (!isMatched) say(partner === null ? "No bracket is open" : "Mismatched brackets", "warning");
    else if (!isShown(window, partner!)) say(`Matches ${describeOpener(window.buffer, partner!)}`, "default");
    return true;
  }

  function answerCloser(window: EditorWindow): void {
    if (!TYPED_CLOSER.test(characterBefore(window.buffer, window.point))) return;
    if (typeof blink === "function") blink(window);
    else if (blink) blinkMatchingOpen(window);
  }

  /** With `closeBrackets`, typing a closer may be no change. */
  function noteTyping({ data }: InputEvent): void {
    const { buffer, point } = editor.selectedWindow;
    const mayStep = TYPED_CLOSER.test(data ?? "") && buffer.get("closeBrackets") && !buffer.get("readOnly");
    steppingTo = mayStep ? point + 1 : undefined;
  }

  function moveToMatchingBracket(window: EditorWindow): boolean {
    const pair = pairNearCaret(window);
    if (!pair || pair.partner === null) return false;
    // From outside a pair to outside it, so that a second time comes back.
    const target = pair.partner + Number(pair.partner > pair.pos);
    window.scrollIntoView(target);
    window.point = target;
    return true;
  }

  lifetime.add(editor.defineCommand("blinkMatchingOpen", blinkMatchingOpen));
  lifetime.add(editor.defineCommand("moveToMatchingBracket", moveToMatchingBracket));
  lifetime.add(editor.addKeymap({ "Mod+Shift+\\": "moveToMatchingBracket" }));
  lifetime.listen(editor.inputElement, "beforeinput", noteTyping, { capture: true });
  lifetime.on("selectionChange", ({ window }) => {
    follow();
    const hasStepped = window === editor.selectedWindow && window.point === steppingTo;
    steppingTo = undefined;
    if (hasStepped) answerCloser(window);
  });
  lifetime.on("layoutChange", follow);
  lifetime.on("focus", follow);
  lifetime.on("change", (event) => {
    const window = editor.selectedWindow;
    if (event.buffer !== window.buffer) return;
    follow();
    steppingTo = undefined;
    const isTyped = event.action === "type" || event.action === "compose";
    if (isTyped && event.changes.some(({ text }) => TYPED_CLOSER.test(text))) answerCloser(window);
  });
  follow();
  return lifetime.end;
}

function faceOf({ isMatched }: Pair): string {
  return isMatched ? "matchingParen" : "mismatchedParen";
}

function mark(window: EditorWindow, pos: number, pair: Pair): Overlay {
  const props = { face: faceOf(pair), window, priority: PRIORITY, evaporate: true };
  return window.buffer.makeOverlay(pos, pos + 1, props, { frontAdvance: true });
}

function closes(buffer: TextBuffer, { pos }: Pair): boolean {
  return TYPED_CLOSER.test(buffer.slice(pos, pos + 1));
}

function isShown(window: EditorWindow, pos: number): boolean {
  return window.coordsAtPos(pos) !== null && !window.buffer.isInvisible(pos);
}
