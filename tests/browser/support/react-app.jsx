// Runs in the page: the React example under StrictMode, with its state in reach of the test.

import { StrictMode, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { TextEditor } from "../../../www/examples/react/text-editor.js";

function App({ scene }) {
  const [value, setValue] = useState("one\ntwo");
  const [readOnly, setReadOnly] = useState(false);
  useEffect(() => void scene.effectRuns++, [scene]);
  Object.assign(scene, { setValue, setReadOnly });
  const onChange = (text) => scene.held ? scene.held.push(text) : setValue(text);
  const onReady = (editor) => Object.assign(scene, { editor, buffer: editor.buffer, view: editor.selectedWindow });
  return <>
    <TextEditor {...{ value, onChange, readOnly, onReady }} style={{ height: 200 }} />
    <output>{value}</output>
  </>;
}

export function render(scene) {
  const root = createRoot(scene.addHost(""));
  Object.assign(scene, { root, effectRuns: 0 });
  root.render(<StrictMode><App scene={scene} /></StrictMode>);
}
