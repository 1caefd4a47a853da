// The editor grows with its text, up to a limit. Its colours come from CSS custom properties, which it follows as they
// change: move the slider.

import { createEditor } from "glyphrow";
import { addSlider } from "../page/slider.js";

export function show(host: HTMLElement) {
  const { slider, rest } = addSlider(host, "Hue");
  rest.className = "growing";
  rest.style.cssText = `
    --glyphrow-background: light-dark(
      hsl(var(--hue) 80% 94%),
      hsl(var(--hue) 40% 14%));
    --glyphrow-cursor-background:
      hsl(var(--hue) 80% 45%);
    --glyphrow-region-background:
      hsl(var(--hue) 80% 55% / 35%)`;
  const tint = () => rest.style
    .setProperty("--hue", `${slider.value}turn`);
  slider.oninput = tint;
  tint();
  return createEditor(rest, {
    value: "Dear reader,\n\nEnter makes room.\n",
    label: "Comment",
    autoHeight: { maxHeight: 300 },
  });
}
