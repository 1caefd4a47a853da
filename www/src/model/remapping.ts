import type { Face } from "../types/faces.js";
import type { BufferState } from "./states.js";

/** What one face is remapped to. */
interface Layers {
  /** The newest first. Each is wrapped, as the same face may be added twice. */
  relative: { face: Face }[];
  /** null is the face's own definition. */
  base: Face | null;
}

/** Keeps the layers of a buffer's `faceRemapping` apart, so that each can be taken out without harm to the others. */
export class RemappingLayers {
  readonly #buffer: BufferState;
  /** With the entry that they made, as JSON. If the setting has another now, the page has set it by hand. */
  readonly #written = new Map<string, { layers: Layers; entry: string }>();

  constructor(buffer: BufferState) {
    this.#buffer = buffer;
  }

  addRelative(name: string, face: Face): () => void {
    const added = { face };
    const { relative, base } = this.#read(name);
    this.#write(name, { relative: [added, ...relative], base });
    return () => {
      const { relative, base } = this.#read(name);
      if (relative.includes(added)) this.#write(name, { relative: relative.filter((each) => each !== added), base });
    };
  }

  setBase(name: string, base: Face | null): void {
    this.#write(name, { ...this.#read(name), base });
  }

  #entries(): Map<string, Face> {
    return new Map(Object.entries(this.#buffer.api.get("faceRemapping")));
  }

  #read(name: string): Layers {
    const entry = this.#entries().get(name) ?? null;
    const written = this.#written.get(name);
    return written?.entry === JSON.stringify(entry) ? written.layers : { relative: [], base: entry };
  }

  #write(name: string, layers: Layers): void {
    const entries = this.#entries();
    const relative = layers.relative.map(({ face }) => face);
    const entry = relative.length > 0 ? [...relative, layers.base ?? name] : layers.base;
    if (entry === null) entries.delete(name);
    else entries.set(name, entry);
    this.#buffer.api.set({ faceRemapping: Object.fromEntries(entries) });
    this.#written.set(name, { layers, entry: JSON.stringify(this.#entries().get(name) ?? null) });
  }
}
