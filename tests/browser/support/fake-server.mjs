// Runs in the page: a language server whose every answer is scripted, and which keeps its own copy of each document.

/** Where a position is in a text, by the protocol's rules and with no code of the client's. */
export function offsetIn(text, { line, character }) {
  const lines = text.match(/[^\r\n]*(\r\n|\r|\n|$)/g);
  if (character > lines[line].replace(/[\r\n]+$/, "").length) throw new Error(`${line}:${character} is past its line`);
  return lines.slice(0, line).join("").length + character;
}

export function range(line, character, endCharacter = character, endLine = line) {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}

/** As an answer, it leaves the request for `server.answer`. */
export const LATER = Symbol("later");

export class FakeServer {
  /** All that the client has sent. */
  heard = [];
  /** By URI. */
  documents = {};
  isDead = false;
  #listeners = new Set();
  #waiting = new Map();

  /** `answers` are by the last parts of a method's name: values, or functions of the parameters. */
  constructor(capabilities, answers = {}) {
    this.answers = { initialize: { capabilities: { textDocumentSync: 2, ...capabilities } }, ...answers };
  }

  subscribe(listener) {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  get listenerCount() {
    return this.#listeners.size;
  }

  send(text) {
    if (this.isDead) throw new Error("broken pipe");
    const message = JSON.parse(text);
    const { id, method, params } = message;
    this.heard.push(message);
    if (method === undefined) return this.#waiting.get(id)(message);
    if (id === undefined) return this.#follow(method, params);
    const answer = this.answers[method.replace("textDocument/", "")] ?? null;
    const result = typeof answer === "function" ? answer(params) : answer;
    if (result !== LATER) setTimeout(() => this.say({ id, result }));
  }

  #follow(method, params) {
    const { uri, version, text } = params?.textDocument ?? {};
    if (method === "textDocument/didOpen") this.documents[uri] = { text, version };
    if (method === "textDocument/didClose") delete this.documents[uri];
    if (method !== "textDocument/didChange") return;
    const document = Object.assign(this.documents[uri], { version });
    for (const { range, text } of params.contentChanges) {
      const old = document.text;
      const [start, end] = range ? [offsetIn(old, range.start), offsetIn(old, range.end)] : [0, old.length];
      document.text = old.slice(0, start) + text + old.slice(end);
    }
  }

  sayRaw(text) {
    for (const listener of this.#listeners) listener(text);
  }

  say(message) {
    this.sayRaw(JSON.stringify({ jsonrpc: "2.0", ...message }));
  }

  /** Resolves with the client's whole response. */
  ask(method, params) {
    const id = `server-${this.#waiting.size}`;
    return new Promise((resolve) => {
      this.#waiting.set(id, resolve);
      this.say({ id, method, params });
    });
  }

  /** Resolves once the client has dealt with all that it has been told. */
  async settle() {
    await this.ask("workspace/workspaceFolders");
    await new Promise((resolve) => setTimeout(resolve));
  }

  publish(uri, diagnostics, version) {
    this.say({ method: "textDocument/publishDiagnostics", params: { uri, diagnostics, version } });
    return this.settle();
  }

  all(name) {
    return this.heard.filter(({ method }) => method === name || method?.endsWith(`/${name}`));
  }

  /** Waits for so many messages of a method, and gives the last. */
  async next(name, count = 1) {
    while (this.all(name).length < count) await new Promise((resolve) => setTimeout(resolve, 5));
    return this.all(name).at(-1);
  }

  answer({ id }, result) {
    this.say({ id, result });
    return this.settle();
  }

  isCancelled({ id }) {
    return this.all("cancelRequest").some(({ params }) => params.id === id);
  }
}
