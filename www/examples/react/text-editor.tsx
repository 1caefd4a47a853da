// A controlled component for React 19.2 or later. Copy this file into your project.

import { createEditor, type Editor, type EditorOptions } from "glyphrow";
import { type CSSProperties, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";

export interface TextEditorProps {
  value: string;
  onChange?: (value: string) => void;
  readOnly?: boolean;
  /** Read once, when the editor is made. */
  options?: EditorOptions;
  /** Gives the editor, for the rest of its API. */
  onReady?: (editor: Editor) => void;
  className?: string;
  style?: CSSProperties;
}

/** How many edits `value` may lag behind the editor. */
const MAX_LAG = 100;
const FROM_PROPS = Symbol("from props");

export function TextEditor({ value, onChange, readOnly = false, options, onReady, className, style }: TextEditorProps) {
  const host = useRef<HTMLDivElement>(null);
  const [failure, setFailure] = useState<{ error: unknown }>();
  const editor = useRef<Editor>(undefined);
  /** The texts that `onChange` was given and that have not yet come back as `value`. */
  const reported = useRef<string[]>([]);

  const create = useEffectEvent((element: HTMLElement) => createEditor(element, { ...options, value }));
  const report = useEffectEvent((text: string) => {
    reported.current = [...reported.current.slice(-MAX_LAG), text];
    onChange?.(text);
  });
  const adopt = useEffectEvent((made: Editor) => {
    // These may have changed while the editor was loading.
    made.value = value;
    made.setDefaults({ readOnly });
    made.buffer.clearHistory();
    made.on("change", ({ buffer, origin }) => {
      if (buffer === made.buffer && origin !== FROM_PROPS) report(made.value);
    });
    editor.current = made;
    onReady?.(made);
  });

  useEffect(() => {
    // StrictMode runs this twice, and the first run is over before its editor exists.
    let isOver = false;
    create(host.current!)
      .then((made) => isOver ? made.destroy() : adopt(made))
      .catch((error: unknown) => isOver || setFailure({ error }));
    return () => {
      isOver = true;
      editor.current?.destroy();
      editor.current = undefined;
    };
  }, []);

  useLayoutEffect(() => {
    const current = editor.current;
    // The editor's own text comes back, perhaps late. Setting it would take away what has been typed since.
    const echo = reported.current.lastIndexOf(value);
    reported.current = echo < 0 ? [] : reported.current.slice(echo + 1);
    // Only what differs is replaced, so the caret and the history stay.
    if (echo < 0) current?.buffer.transact(() => current.value = value, { origin: FROM_PROPS });
  }, [value]);

  useLayoutEffect(() => editor.current?.setDefaults({ readOnly }), [readOnly]);

  if (failure) throw failure.error; // For an error boundary.
  return <div ref={host} className={className} style={style} />;
}
