// `navigator.clipboard`, in the terms of the browser's clipboard events.

export const PLAIN = "text/plain";

/** Text by its MIME type. */
export type Formats = Map<string, string>;

/** Formats that the browser does not allow are left out. */
export function writeClipboard(clipboard: Clipboard, formats: Formats): Promise<void> {
  const allowed = [...formats].filter(([type]) => {
    return type === PLAIN || type === "text/html" || globalThis.ClipboardItem?.supports?.(type);
  });
  if (allowed.every(([type]) => type === PLAIN)) return clipboard.writeText(formats.get(PLAIN) ?? "");
  const blobs = allowed.map(([type, text]) => [type, new Blob([text], { type })] as const);
  return clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}

/** Unless it is to be `whole`, only the plain text is read. What is not text becomes a file, as in a paste event. */
export async function readClipboard(clipboard: Clipboard, whole: boolean): Promise<DataTransfer> {
  const data = new DataTransfer();
  if (!whole) data.setData(PLAIN, await clipboard.readText());
  for (const item of whole ? await clipboard.read() : []) {
    for (const type of item.types) {
      const blob = await item.getType(type);
      if (/^(web )?text\//.test(type)) data.setData(type, await blob.text());
      else data.items.add(new File([blob], type.replace("/", "."), { type }));
    }
  }
  return data;
}
