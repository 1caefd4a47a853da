// Runs key sequences in real Vim, all in one process.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// On leaving a function, Vim forgets the last change and pattern. `Start` resets the rest.
const SCRIPT = String.raw`
set encoding=utf-8 nomore noswapfile hidden backspace=indent,eol,start nrformats-=octal comments=
set tabstop=4 shiftwidth=4 noshowmode shortmess+=s notimeout nottimeout noesckeys shell=/bin/false
" Vim pauses after an error, for a person to read it.
call test_override('ui_delay', 1)
" It would otherwise insert characters that are typed ahead all at once, which no person's are.
autocmd InsertCharPre * eval 0
function Press(keys)
  let names = 'Esc\|CR\|BS\|Del\|Tab\|Left\|Right\|Up\|Down\|Home\|End\|lt\|C-.'
  let keys = substitute(escape(a:keys, '\"'), '<\(' . names . '\)>', '\\&', 'g')
  call feedkeys(eval('"' . keys . '"'), 'tx')
endfunction
function Start(case)
  if reg_recording() != '' | call Press('q') | endif
  enew!
  silent! bwipeout! #
  mapclear | mapclear! | abclear
  set noignorecase nosmartcase wrapscan joinspaces nogdefault noautoindent textwidth=0 shiftwidth=4
  let &expandtab = !a:case.tabs
  s/x//e
  execute "normal! i\<Esc>"
  setlocal undolevels=-1
  call setline(1, split(a:case.text, "\n", 1))
  setlocal undolevels=1000
  for name in split('abcdefghijklmnopqrstuvwxyz0123456789-"', '\zs')
    " An emptied register keeps its kind, which in a fresh Vim is characters.
    call setreg(name, 'x', 'v')
    call setreg(name, [])
  endfor
  call setcharsearch({'char': nr2char(1)})
  delmarks! | delmarks A-Z[]<>^.
  clearjumps
  call cursor(1, 1)
endfunction
let results = []
for case in json_decode(join(readfile('cases.json')))
  call Start(case)
  call Press(case.keys)
  let before = (line('.') > 1 ? getline(1, line('.') - 1) : []) + [strpart(getline('.'), 0, col('.') - 1)]
  call add(results, [join(getline(1, '$'), "\n"), join(before, "\n")])
endfor
call writefile([json_encode(results)], 'results.json')
qall!
`;

/** Each case has a `text`, `keys` in Vim's notation, and whether it indents with `tabs`. */
export function runInVim(cases) {
  const cwd = mkdtempSync(join(tmpdir(), "glyphrow-vim-"));
  try {
    writeFileSync(join(cwd, "cases.json"), JSON.stringify(cases));
    writeFileSync(join(cwd, "run.vim"), SCRIPT);
    const flags = ["-u", "NONE", "-i", "NONE", "-N", "-n", "--not-a-term", "-T", "dumb", "-S", "run.vim"];
    const env = { ...process.env, LC_ALL: "C.UTF-8", COLUMNS: "200" };
    execFileSync("vim", flags, { cwd, env, stdio: "ignore", timeout: 600_000, killSignal: "SIGKILL" });
    const results = JSON.parse(readFileSync(join(cwd, "results.json"), "utf8"));
    return results.map(([text, before]) => ({ text, caret: before.length }));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
