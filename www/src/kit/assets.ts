import { fetchShipped } from "../base/assets.js";
import { wrongArgument } from "../base/check.js";
import { failure } from "../base/failure.js";

/**
 * Fetches a file that is shipped beside a module. Unless the server answers with the file, it rejects with the code
 * "load" and names the address.
 *
 * @example
 * const response = await fetchAsset(new URL("./tables.wasm", import.meta.url));
 */
export async function fetchAsset(url: URL): Promise<Response> {
  if (typeof url?.href !== "string") throw wrongArgument("url", "a URL", url);
  return fetchShipped(url).catch((cause: unknown) => {
    throw failure("load", "a file of the package could not be loaded", cause);
  });
}
