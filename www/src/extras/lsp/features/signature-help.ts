// The parameters of the call that the caret is in.

import type { SignatureHelp, SignatureHelpContext, SignatureHelpOptions } from "vscode-languageserver-protocol";
import type { EditorWindow } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";
import type { OpenDocument } from "../document.js";
import { SignatureBox } from "../view/signature-box.js";
import { charactersOf, triggerBefore } from "../words.js";

/** While the box is open, keys that come faster than this make one request. */
const DELAY_MS = 60;
const [INVOKED, CHARACTER, CONTENT] = [1, 2, 3] as const;

type Trigger = Pick<SignatureHelpContext, "triggerKind" | "triggerCharacter">;

export function startSignatureHelp(document: OpenDocument, lifetime: Lifetime): void {
  const { editor, buffer } = document;
  const offer = document.offer<SignatureHelpOptions>("signatureHelp")!;
  const openers = charactersOf(offer.triggerCharacters);
  const continuers = [...openers, ...charactersOf(offer.retriggerCharacters)];
  let box: SignatureBox | undefined;
  let asking: Lifetime | undefined;
  /** A trigger character that the server has yet to answer about, as more was typed at once. */
  let unanswered: Trigger | undefined;

  function open(window: EditorWindow): SignatureBox {
    const shown = lifetime.child({ window });
    shown.add(() => box = unanswered = undefined);
    shown.on("blur", shown.end);
    shown.on("selectionChange", () => editor.selectedWindow === window ? update(window) : shown.end());
    return new SignatureBox(document, shown, window);
  }

  function update(window: EditorWindow, trigger?: Trigger): void {
    const own = box ??= open(window);
    unanswered = trigger ?? unanswered;
    asking?.end();
    const { signal } = asking = own.lifetime.child();
    const isCommand = unanswered?.triggerKind === INVOKED;
    asking.setTimeout(async () => {
      const help = await document.attempt(async () => {
        const context = {
          ...unanswered ?? { triggerKind: CONTENT }, isRetrigger: own.help !== undefined, activeSignatureHelp: own.help,
        };
        const params = { position: document.position(window.point), context };
        const answer = await document.ask<SignatureHelp>("signatureHelp", params, { signal, isCommand });
        unanswered = undefined;
        if (answer?.signatures.length) own.show(answer);
        return answer;
      }, { isCommand });
      if (!signal.aborted && !help?.signatures.length) own.lifetime.end();
    }, own.help ? DELAY_MS : 0);
  }

  lifetime.onChange(({ action }) => {
    const window = editor.selectedWindow;
    if (window.buffer !== buffer) return;
    const isTyped = action === "type" || action === "complete";
    const triggerCharacter = isTyped ? triggerBefore(buffer, window.point, box ? continuers : openers) : undefined;
    if (triggerCharacter) update(window, { triggerKind: CHARACTER, triggerCharacter });
    else if (box) update(window);
  });
  lifetime.add(editor.wrapCommand("showSignatureHelp", (window, next) => {
    return window.buffer === buffer ? update(window, { triggerKind: INVOKED }) : next();
  }));
}
