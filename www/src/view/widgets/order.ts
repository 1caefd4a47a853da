// The order of elements, in which Tab and screen readers meet them.

export function precedes(element: Element, other: Element): boolean {
  return (element.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
}

/** Moves an element with its focus and its frames intact, or not at all. */
export function moveIntact(element: Element, parent: Element, before: Element | null): boolean {
  const { moveBefore } = parent as { moveBefore?: (node: Node, before: Node | null) => void };
  const isPossible = moveBefore && element.getRootNode({ composed: true }) === parent.getRootNode({ composed: true });
  if (isPossible) moveBefore.call(parent, element, before);
  return Boolean(isPossible);
}

/** To the end of `parent`. Where the browser has no `moveBefore`, this reloads an iframe. */
export function moveWithFocus(element: Element, parent: Element): void {
  const focused = element.querySelector<HTMLElement>(":focus");
  if (moveIntact(element, parent, null)) return;
  parent.append(element);
  focused?.focus({ preventScroll: true });
}

export function putInOrder(parent: Element, children: Element[]): void {
  for (let index = children.length - 2; index >= 0; index--) {
    const [child, next] = [children[index]!, children[index + 1]!];
    if (precedes(next, child)) moveIntact(child, parent, next);
  }
}
