// Tells the person of a failure.

import { byId } from "./dom.js";

const notice = byId("notice", HTMLElement);

export function showNotice(message: string): void {
  notice.textContent = message;
}

export function showError(error: unknown): void {
  showNotice(error instanceof Error ? error.message : String(error));
}

export function clearNotice(): void {
  showNotice("");
}
