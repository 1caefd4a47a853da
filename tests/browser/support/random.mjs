/** Returns a function that gives whole numbers below its argument, the same ones for the same seed. */
export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor(state / 2 ** 32 * bound);
  };
}

/** A range of at most about `longest` units that splits no surrogate pair. It may split CR LF. */
export function randomRange(random, text, longest) {
  const whole = (pos) => text.codePointAt(pos - 1) > 0xffff ? pos - 1 : pos;
  const start = random(text.length + 1);
  return [whole(start), whole(Math.min(text.length, start + random(2) * random(longest + 1)))];
}
