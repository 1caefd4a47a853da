// The code editor on real TypeScript, beside CodeMirror with Lezer and Monaco with its own highlighter.
// See docs/code.md.
process.argv.push("--editors", "codemirror,monaco,glyphrow");
if (!process.argv.some((arg) => arg.startsWith("code-"))) process.argv.push("code");
await import("../run.mjs");
