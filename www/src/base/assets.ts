// The files that are shipped beside the module.

export const BUNDLED_FAMILY = "JetBrains Mono";

// Bundlers find and copy a file only when its address is written out in exactly this form.
const ADDRESSES = {
  core: () => new URL("./glyphrow.wasm", import.meta.url),
  woff: () => new URL("./woff.wasm", import.meta.url),
  images: () => new URL("./images.wasm", import.meta.url),
  regular: () => new URL("./mono-regular.ttf", import.meta.url),
  bold: () => new URL("./mono-bold.ttf", import.meta.url),
  italic: () => new URL("./mono-italic.ttf", import.meta.url),
  boldItalic: () => new URL("./mono-bold-italic.ttf", import.meta.url),
};

export type AssetName = keyof typeof ADDRESSES;

export function fetchAsset(name: AssetName): Promise<Response> {
  return fetchShipped(ADDRESSES[name]());
}

/** Rejects, naming the address, unless the server answers with the file. */
export async function fetchShipped({ href }: URL): Promise<Response> {
  // Before version 8, Vite's dev server moves the module into its cache and leaves these files in the package.
  const address = href.replace("/node_modules/.vite/deps/", "/node_modules/glyphrow/dist/");
  const response = await fetch(address).catch((cause: unknown) => {
    throw new Error(`${address} could not be fetched`, { cause });
  });
  if (!response.ok) throw new Error(`${address} answered with status ${response.status}`);
  // Servers of single-page applications answer every unknown address with the page.
  if (response.headers.get("content-type")?.startsWith("text/html")) {
    throw new Error(`${address} answered with an HTML page`);
  }
  return response;
}
