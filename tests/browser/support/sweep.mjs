// Runs in the page. Tries one declared call with good, bad and odd arguments, and lists what goes wrong.

import { ALIASES, EXAMPLES, objectsFor, SPARED_ODD_VALUES, TARGETS, TOLERATED, WAITS } from "./sweep-examples.mjs";

const TEXT = "one 😀 two\nthree";
const EVENTS = ["change", "selectionChange", "layoutChange", "error"];

function containingItself() {
  const [object, list] = [{}, []];
  list.push(list, list);
  return [Object.assign(object, { text: [object], inherit: object, props: object }), list];
}

/** Each is bad wherever the declaration has no form of its kind. */
const BY_KIND = [
  ["undefined", undefined], ["null", null], ["boolean", true], ["number", 1], ["string", "?"], ["function", () => {}],
  ["array", []], ["object", {}], ["symbol", Symbol("bad")], ["bigint", 1n],
];
/** A call may take these or refuse them. Position 5 is inside a surrogate pair. */
const ODD = {
  number: [-1, 0.5, 5, 2 ** 32, 1e308, Infinity],
  string: ["", "__proto__", "\ud83d"],
  object: [containingItself()[0]],
  array: [containingItself()[1], Array(2)],
};

const has = (forms, kind) => forms.some((form) => form.kind === kind);

const isNamed = ({ message }, names) => names.some((name) => message.includes(name));

function isAllowed(forms, kind, value) {
  if (kind === "object" && has(forms, "instance")) return has(forms, "object");
  return forms.some((form) => form.kind === kind && [undefined, value].includes(form.literal));
}

class Trial {
  faults = [];
  refusals = 0;
  #events = 0;

  constructor(scene, call) {
    Object.assign(this, { scene, call, label: [call.owner, call.name].filter(Boolean).join(".") });
  }

  async start() {
    this.scene.editor?.destroy();
    document.body.replaceChildren();
    const editor = await this.scene.mount({ value: TEXT });
    this.objects = objectsFor(this.scene);
    const owner = this.call.owner ? await this.objects(this.call.owner) : { ...this.scene, ...this.scene.glyphrow };
    this.target = TARGETS[this.label]?.(this.scene) ?? owner;
    this.good = this.call.parameters.map(({ name, forms }) => {
      return has(forms, "undefined") && !(`${this.label} ${name}` in EXAMPLES) ? undefined : this.example(name, forms);
    });
    await editor.whenIdle();
    for (const event of EVENTS) editor.on(event, () => this.#events++);
  }

  example(name, forms) {
    const known = [`${this.label} ${name}`, name].find((key) => Object.hasOwn(EXAMPLES, key));
    if (known) return typeof EXAMPLES[known] === "function" ? EXAMPLES[known](this.scene) : EXAMPLES[known];
    const form = forms.find((form) => this.objects(form.name))
      ?? forms.find(({ kind }) => kind !== "undefined" && kind !== "null");
    return this.exampleOf(name, form);
  }

  exampleOf(name, { kind, literal, name: type, fields, item, tuple }) {
    if (literal !== undefined || this.objects(type)) return literal ?? this.objects(type);
    if (kind === "array") return (tuple ?? [item]).map((forms) => this.example(`${name}[]`, forms));
    if (kind !== "object") return { number: 1, string: "a", function: () => null, any: 1 }[kind];
    const required = Object.entries(fields).filter(([, forms]) => !has(forms, "undefined") && !has(forms, "any"));
    return Object.fromEntries(required.map(([field, forms]) => [field, this.example(field, forms)]));
  }

  /** Values for one place, and for the places within it. An error must use one of the names in `path`. */
  * variants(path, forms) {
    if (has(forms, "any")) return;
    for (const [kind, value] of BY_KIND) {
      // In a field, and where nothing need be given, null may count as nothing.
      const isExcused = kind === "null" && (path.length > 1 || has(forms, "undefined"));
      if (!isAllowed(forms, kind, value)) yield { path, value, what: kind, isWrong: !isExcused };
    }
    if (has(forms, "number")) yield { path, value: NaN, what: "NaN", isWrong: true };
    for (const [kind, values] of Object.entries(ODD)) {
      if (has(forms, kind)) yield* values.map((value) => ({ path, value, what: `an odd ${kind}` }));
    }
    for (const kind of ["object", "array"]) {
      const [form, other] = forms.filter((form) => form.kind === kind);
      if (!form || other) continue;
      const whole = this.exampleOf(path.at(-1), form);
      for (const [key, inner] of Object.entries(form.fields ?? form.tuple ?? [form.item])) {
        for (const variant of this.variants(form.fields ? [...path, key] : path, inner)) {
          const value = Object.assign(form.fields ? { ...whole } : [...whole], { [key]: variant.value });
          yield { ...variant, value, what: form.fields ? variant.what : `[${variant.what}]` };
        }
      }
    }
  }

  /** Returns what it throws or rejects with. A promise that waits for a person is left to wait. */
  async attempt(values) {
    const { target, call: { how, name } } = this;
    try {
      if (how === "get") void target[name];
      else if (how === "set") target[name] = values[0];
      else if (how === "new") new target[name](...values);
      else {
        const result = target[name](...values);
        await (WAITS.includes(this.label) ? Promise.race([result, null]) : result);
      }
    } catch (error) {
      return error;
    }
  }

  state() {
    const { editor, buffer, view } = this.scene;
    const own = this.call.how === "set" ? this.target[this.call.name] : String(this.target);
    return [
      editor.value, editor.buffers.length, editor.windows.length, editor.messages.current, this.#events, view.point,
      buffer.overlaysIn(0, buffer.length).length, buffer.nextPropertyChange(0),
      own && typeof own === "object" ? Object.keys(own) : own,
    ].map(String).join();
  }

  note(problem, error) {
    this.faults.push(`${this.label}: ${problem}${error ? ` (${error.name}: ${error.message})` : ""}`);
  }

  async tryVariants(areBad) {
    let state = this.state();
    for (const [index, { name, forms }] of this.call.parameters.entries()) {
      for (const { path, value, what, isWrong = false } of [...this.variants([name], forms)]) {
        const place = `${what} as ${path.join(".")}`;
        // What is tolerated counts as odd.
        const isBad = isWrong && !TOLERATED.some((pattern) => pattern.test(`${this.label}: ${place}`));
        if (isBad !== areBad) continue;
        const error = await this.attempt(this.good.with(index, value));
        const before = state;
        state = this.state();
        if (error) this.refusals++;
        const names = path.concat(ALIASES[this.label] ?? []);
        if (!error && isBad) this.note(`takes ${place}`);
        else if (!error) continue;
        else if (!(error instanceof this.scene.glyphrow.GlyphrowError)) this.note(`fails at ${place}`, error);
        else if (isBad && !isNamed(error, names)) this.note(`does not name ${place}`, error);
        else if (state !== before) this.note(`refuses ${place}, but has changed something`, error);
      }
    }
  }
}

export async function sweep(scene, call) {
  const trial = new Trial(scene, call);
  await trial.start();
  if (!trial.target) return { faults: [`${trial.label}: sweep-examples.mjs has no ${call.owner}`], refusals: 0 };
  await trial.tryVariants(true);
  const refusal = await trial.attempt(trial.good);
  if (refusal) trial.note("refuses good arguments", refusal);
  if (!scene.editor.signal.aborted && !SPARED_ODD_VALUES.includes(trial.label)) await trial.tryVariants(false);
  await scene.editor.whenIdle();
  const repeated = await trial.attempt(trial.good);
  scene.editor.destroy();
  const late = await trial.attempt(trial.good);
  if (late && late.code !== "dead" && late.message !== repeated?.message) trial.note("fails after destroy", late);
  return { faults: trial.faults, refusals: trial.refusals, outlivesEditor: !late };
}
