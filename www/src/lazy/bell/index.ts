// The two bells that are built in.

import type { Lifetime } from "../../base/lifetime.js";
import { Styled } from "../../base/styled.js";
import type { WindowView } from "../../view/window-view.js";

const TONE = { hertz: 880, seconds: 0.12, gain: 0.15 };
const FLASH = { milliseconds: 200, opacity: 0.25 };

export function audible(lifetime: Lifetime, { box: { page } }: WindowView): void {
  // Until a person has used the page, a tone would wait, and sound at some later moment.
  if (page.navigator.userActivation?.hasBeenActive === false) return;
  const audio = new page.AudioContext();
  const tone = new page.OscillatorNode(audio, { frequency: TONE.hertz });
  const volume = new page.GainNode(audio);
  const end = audio.currentTime + TONE.seconds;
  // A tone that stops at full volume clicks.
  volume.gain.setValueAtTime(TONE.gain, audio.currentTime).exponentialRampToValueAtTime(0.001, end);
  tone.connect(volume).connect(audio.destination);
  tone.onended = lifetime.onEnd(() => void audio.close());
  tone.start();
  tone.stop(end);
}

export function visible(lifetime: Lifetime, { box, window }: WindowView): void {
  const { foreground } = window.buffer.api.mergedFace("default");
  const cover = new Styled(box.frame.element, "div", { inset: "0", "z-index": "1", "pointer-events": "none" });
  // The fading element has no declared style, since those of `Styled` would win over an animation.
  const fading = cover.element.appendChild(box.page.document.createElement("div"));
  const look = { height: "100%", background: foreground! };
  const keyframes = [{ ...look, opacity: FLASH.opacity }, { ...look, opacity: 0 }];
  const remove = lifetime.onEnd(() => cover.element.remove());
  fading.animate(keyframes, FLASH.milliseconds).finished.then(remove, remove);
}
