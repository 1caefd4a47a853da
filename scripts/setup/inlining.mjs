// How much a release inlines.
//
// A browser compiles a wasm function whole: quickly at its first call, and again in the background once it is hot, in
// time that grows faster than its size. LLVM inlines whatever has one caller, up to some 3,000 instructions, and has no
// option for that bonus. Counting all else in smaller units shrinks it, and so keeps functions small.

const SCALE = 10;

/** @param {Record<string, number>} options In LLVM's usual units. */
function scaled(options) {
  return Object.entries(options).map(([name, value]) => `-Cllvm-args=-${name}=${SCALE * value}`);
}

/** For every crate. These are the values of the level "s". */
export const INLINING = scaled({
  "inline-instr-cost": 5,
  "inline-call-penalty": 25,
  "inline-threshold": 50,
  "inlinehint-threshold": 50,
  "inline-cold-callsite-threshold": 45,
  "inlinecold-threshold": 45,
});

/**
 * Between the levels "s" and "z": nearly as small as "z", which paints slower. Only for the core and for linking,
 * since rustybuzz shapes a third slower when it is compiled so too.
 */
export const LESS_INLINING = scaled({ "inline-threshold": 15, "inlinehint-threshold": 15 });
