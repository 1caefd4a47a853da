// Seeded key sequences, of all that a daily user of Vim types, on code and prose.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../../scripts/lib/paths.mjs";
import { seeded } from "../support/random.mjs";

const ODD_TEXT = `<ul class="menu">
\t<li><a href="/café">Crème brûlée</a>, <b>12</b> €</li>
\t<li><em>naïve</em> <br> 'it\\'s' "so \\"odd\\""</li>
</ul>

Привет, мир. Это второе предложение!  А третье?
日本語のテキスト、カタカナ and ASCII 42。
\x20\x20
emoji 😀 here👍 and e\u0301 combined; x = -7 + 0x1f;


def area(r, pi=3.14):\x20
\tif r < 0:\t# negative
\t\treturn [None, (0, {"a": 099})]
  \tmixed\tindent\x20\x20
a
(Why not?) He left. "Go," she said.
Ελληνικά και שלום עולם end`;

const SAMPLES = ["code", "prose", "cart", "markdown", "align", "notes", "tides"];
const TEXTS = [
  ...SAMPLES.map((name) => readFileSync(join(ROOT, `www/playground/samples/${name}.txt`), "utf8")),
  ODD_TEXT, ODD_TEXT, ODD_TEXT,
].map((text) => text.split("\n"));

const words = (list) => list.trim().split(/\s+/);

const COUNTED_MOTIONS = words(`h j k l w w b b e e W B E ge gE j k $ _ + - <CR> { } ( ) ; , n N * # g* g# g_ G gg |
  <Left> <Right> <Up> <Down> <BS>`);
const PLAIN_MOTIONS = words("0 ^ $ % % gg G `a 'a `b `` '' `. `[ `] '< `> [( ]) [{ ]} 50% <Home> <End> [[ ]]");
const OBJECTS = words("w w w W s p ( ) b { } B [ ] < t \" \" ' `");
const TYPED = [
  "foo", "x", "bar baz", " ", ", ", "(a)", "é", "日本", "42", "// ", "one<CR>two", "<CR>", "ab<BS>c", "<BS>", "<Del>",
  "a b<C-w>", "<C-w>", "no<C-u>yes", "<Tab>", "<C-t>", "<C-d>", "<C-r>\"", "<C-r>a", "<C-r>0", "a<Left>b", "<Down>c",
  "<C-o>$;", "<C-o>dw", "<C-y>", "<C-e>", "<C-a>", "",
];
const PATTERNS = words(String.raw`e the in a \d\+ \w\+ \s\+ ^ $ ^$ ^\s* \s\+$ \<a s\> [aeiou] [A-Z] \u\l . .* \. , (
  \(\w\)\(\w\) \v(\w+)\s(\w+) \v<\w{3}> a\|e \cthe t.\{-}e e\zs. \w\ze\s \n [^a-z] \V. o\{2} "[^"]*" \S\+ [[:upper:]]`);
const REPLACEMENTS = words(String.raw`X X new [&] && \0! \1 \2\1 \u& \U&\E. \L& \r \t - ~ a\/b é`).concat("", "", " ");
const RANGES = words("% % % 1 2 $ . 1,3 2,4 .,$ 1,. .,+1 .,+2 -1,. 2;+1 'a,. '<,'> /e/ .,/a/ ?e?,.")
  .concat("", "", "", "");

/** Whole phrases, as people have them in their fingers. An underscore stands for a space. */
export const IDIOMS = String.raw`ggdG ggVGd ggyGP ggVG> ggVGJ dG dgg cwx<Esc>w.w. ciw"<C-r>""<Esc> ea,<Esc>
  yiwwviwp dawwP ddGp
  A;<Esc>j.j. *cgnX<Esc>.. *Ncwy<Esc>n. df_ dt) ct,z<Esc> d$ y$P d0 d^ c^z<Esc> Vjj>. Vj<lt> vipJ vip:sort<CR> gqip gwip
  <C-v>jjI#_<Esc> <C-v>jj$A;<Esc> <C-v>jjlld <C-v>jjlyP <C-v>jj$y$p <C-v>jjlcZ<Esc> <C-v>jjr* <C-v>jl>
  <C-v>jjU <C-v>jlyjp
  <C-v>jx. <C-v>jjA|<Esc> <C-v>GI-<Esc> <C-v>jjeyGo<Esc>p vawy$p viwU vi(c<Esc> va{Vd vi"p vit<Esc> vatd citz<Esc> dat
  yi(P ci{z<Esc> da[ yi{P >i{ <lt>ap >G gUiw guu g~~ gUap 3J 3dd"1pu. dddd"2p "ayy"Ayy"ap "_dd "add"bdd"ap"bp 5x 3X 3rz
  10i-<Esc> 3o<Esc> O<Esc>j 3Ia<Esc> 2Rab<Esc> Rabc<BS><BS><Esc> 3~ 10<C-a> 100<C-x>. yyp<C-a>yyp<C-a> qa0f_xjq3@a
  qaI-<Esc>jq99@a qaA!<Esc>q:%norm_@a<CR> qaxqqAjq@a mzJ${"`"}z majjd'a majy'aP }dap {d} d{ d) c(z<Esc> das 2das yisP
  :%s/\s\+$//e<CR> :%s/^/#_/<CR> :%s/$/;/<CR> :%s/\n\n\+/\r\r/<CR> :%s/\n//<CR> :%s/,_/,\r/g<CR> :%s/\<\w/\u&/g<CR>
  :%s#/#-#g<CR> :%s/\v(\d+)/<lt>\1>/g<CR> :s/x*/-/g<CR> :%s/e/E/<CR>u :%s/a/b/g|%s/c/d/<CR> :s/e/3/<CR>j&
  :%s/\t/__/g<CR>
  :g/^$/d<CR> :g/^\s*$/d<CR> :v/./d<CR> :g/^/m0<CR> :g/e/t.<CR> :g/e/j<CR> :g/a/norm_A!<CR> :g/e/y_A<CR>P :g/e/.,+1d<CR>
  :g/./normal_yyp<CR> :%norm_0dw<CR> :%j<CR> :%y<CR>P :%><CR> :%sort_/\w\+_/<CR> :2,3m$<CR> :t0<CR> :$d<CR> :0put<CR>
  Vj:m'>+1<CR>gv Vj:m-2<CR>gv>  V:t'><CR> /e<CR>nnN /a<CR>:%s//A/g<CR> d/e<CR> c?a<CR>z<Esc> y/\s<CR>P fe;;, te;d; Fa,
  ix<Esc>uu<C-r> oa<Esc>ob<Esc>u dwdwu. xxxU A<BS><BS>z<Esc> I<BS><Esc> ia<CR><CR>b<Esc>kk. A<C-u><Esc> i<C-o>Dz<Esc>
  yiw:s/<C-r>0/z/<CR> /<C-r><C-w><CR> :s/a/b<CR>j@: ix<Esc>".p xi<C-r>-<C-r>-<Esc> vey<C-o> $vbd v$y$p V"ayj"ap Vyjvep
  yyjVp yiwjVp vjy}P gg$jjx $kkx G$vggd vlohd v2iwd vaWy0P v)d V}d vi(iwd gv~ o<Esc>gia<Esc> ~~~ J. 2>>j. cc<Esc>p`
  .trim().split(/\s+/).map((keys) => keys.replaceAll("_", " ").replace('" dd', '"_dd'));

/** The case for a seed. Its keys begin by going to some place in the text. */
export function caseFor(seed) {
  const random = seeded(Math.imul(seed + 1, 0x9e3779b1) ^ (seed >>> 3));
  const pick = (list) => list[random(list.length)];
  const either = (...makers) => pick(makers)();
  const sometimes = (odds, make) => random(odds) === 0 ? make() : "";
  const several = (most, make) => Array.from({ length: 1 + random(most) }, make).join("");

  const source = pick(TEXTS);
  const first = random(source.length);
  const lines = source.slice(first, first + 1 + random(random(5) ? 16 : 3));
  const text = lines.join("\n");
  const letters = [...text.replace(/[\n\t<\p{M}\p{Cf}]/gu, "") || "a"];
  const textWords = text.match(/[\p{L}\d]+/gu) ?? ["a"];

  const count = () => sometimes(4, () => pick([2, 2, 2, 3, 3, 4, 5, 12]));
  const register = () => sometimes(6, () => `"${pick([..."aabA01-_2"])}`);
  const pattern = () => random(2) ? pick(textWords) : pick(PATTERNS);
  const search = (sign) => sign + pattern() + sometimes(6, () => sign + pick(["e", "e-1", "+1", "b+1"])) + "<CR>";
  const motion = () => either(
    () => count() + pick(COUNTED_MOTIONS), () => count() + pick(COUNTED_MOTIONS), () => count() + pick(COUNTED_MOTIONS),
    () => pick(PLAIN_MOTIONS), () => count() + pick([..."fFtT"]) + pick(letters),
    () => random(2) ? search(pick([..."//?"])) : count() + pick([..."wbejkl"]),
  );
  const object = () => sometimes(2, count) + pick([..."ia"]) + pick(OBJECTS);
  const target = (double) => either(
    motion, motion, motion, object, object, object, () => double, () => double,
    () => random(2) ? "gn" : pick(["v", "V", "<C-v>"]) + pick([..."jkwe$"]),
  );
  const typing = () => several(2, () => pick(random(2) ? TYPED : TYPED.slice(0, 10))) + "<Esc>";
  // After a motion that fails, the text for `c` is read as commands. These letters are harmless, and then insert.
  const typingAfterChange = () => pick(["ink", "all", "item, é", "A b", "la<CR>b", "i<BS>", ""]) + "<Esc>";
  const operate = () => {
    const name = pick(words("d d d d c c c y y > < g~ gu gU g? gq"));
    return register() + count() + name + target(name.at(-1)) + (name === "c" ? typingAfterChange() : "");
  };
  const insert = () => count() + pick(words("i i a a I A A o o O O gi gI R s S C cc")) + typing();
  const simple = () => either(
    () => register() + count() + pick(words("x x X D dd dd yy Y p p p P P gp gP ]p")),
    () => count() + pick(words("J J gJ ~ >> <lt><lt> <C-a> <C-x> <Del> r<CR>").concat(`r${pick(letters)}`, "rx")),
    () => pick(words("xp ddp yyp yiwP ddkP dwwP yapP")),
  );
  const visual = () => {
    const start = pick(words("v v v V V <C-v> <C-v> gv"));
    const moves = several(3, () => either(
      motion, () => count() + pick([..."jjlwe$k"]), () => count() + pick([..."jjlwe$k"]), object,
      () => random(2) ? pick(["o", "O"]) : "j",
    ));
    return start + moves + either(
      () => register() + pick(words("d d x y y p P D X Y")),
      () => pick(words("~ u U J gJ > <lt> 2> r- <C-a> g<C-a> gq <Esc> Vd")),
      () => pick([..."ccsIIAACSR"]) + typingAfterChange(),
      () => random(2) ? "d" : `:${either(substitute, lineCommand)}<CR>`,
    ) + "<Esc>";
  };
  const substitute = () => {
    return `s/${sometimes(12, () => "\\C") + pattern()}/${pick(REPLACEMENTS)}/${pick(["", "g", "g", "gi"])}`;
  };
  const lineCommand = () => pick([
    "d", "d", "y", "d a", "j", "j!", ">", "<lt>", ">>", "m0", "m$", "m+1", "m-2", "t.", "t$", "co0", "pu", "pu! a",
    "sort", "sort!", "sort u", "sort n", "sort i", "norm Ax", "normal dw", "norm I# ", "norm! wD", "&&", "s", "d 2",
    "left 2",
  ]);
  const setting = (option) => `set ${option}`;
  const ex = () => ":" + either(
    () => pick(RANGES) + substitute(), () => pick(RANGES) + substitute(), () => pick(RANGES) + lineCommand(),
    () => pick(RANGES) + lineCommand(), () => pick(["g", "g", "v", "g!", "2,$g"]) + `/${pattern()}/` +
      either(() => "d", substitute, lineCommand, () => "s//Y/"),
    () => pick(["3", "$", "1", "+2", "noh", "u", ...["ic", "ic scs", "sw=2", "tw=30", "ai", "nows"].map(setting)]),
  ) + "<CR>y<Esc>"; // The answer is for a range that runs backwards.
  const change = () => either(operate, operate, operate, insert, insert, simple, simple, visual, visual);
  const step = () => either(motion, motion, change, change, change);
  const idiom = () => `${pick(IDIOMS)}<Esc>`;
  const command = () => either(
    step, step, step, step, step, step, step, step, ex, ex, idiom, idiom,
    () => change() + several(2, motion) + count() + ".",
    () => change() + sometimes(2, step) + pick(words("u u u 2u uu u<C-r> uu<C-r> u. U")),
    () => pick(["ma", "mb", "ma"]) + step() + sometimes(2, step) + pick(words("`a 'a d`a y'a <C-o> <C-o><C-i> g; ``")),
    () => `qq${several(3, step)}q${count()}@q${sometimes(3, () => "@@")}`,
    () => either(
      () => pick(words(". u & g& n N")),
      () => `:%${substitute()}c<CR>${several(3, () => pick([..."yyl"]))}<Esc>`,
      () => `:nnoremap Q ${pick(["dd", "yyp", "2w", "xp"])}<CR>${count()}Q`,
      () => `:inoremap jk <lt>Esc><CR>${pick([..."iAo"])}ajbjk`,
    ),
  );
  const place = `${1 + random(lines.length)}G${sometimes(4, () => "$") || `${1 + random(random(2) ? 12 : 40)}|`}`;
  const steps = [place, ...Array.from({ length: 1 + random(4) }, command)];
  return { text, tabs: random(3) === 0, steps, keys: `${steps.join("")}<Esc>` };
}
