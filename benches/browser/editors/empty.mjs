// The floor, and the shape of every adapter. Positions are UTF-16 offsets.
const nothing = () => {};

/** An adapter gets the host and `{ text, wrap, fonts }`. */
export function create() {
  return {
    length: nothing,
    /** The client y of `pos`, or null if it is not laid out. Only the floor returns undefined. */
    top: nothing,
    reveal: nothing,
    focusAt: nothing,
    scrollBy: nothing,
    /** The host's size has changed. */
    resized: nothing,
    /**
     * Takes sorted `{ start, end, style }`, where `style` indexes STYLES. Returns a function from index to current
     * start.
     */
    decorate: () => nothing,
    destroy: nothing,
  };
}
