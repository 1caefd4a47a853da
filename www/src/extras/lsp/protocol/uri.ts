// Servers write the same URI in different ways: "file:///c%3A/a%40b" is "file:///C:/a@b".

/** Equal for two spellings of one URI. */
export function uriKey(uri: string): string {
  const decoded = uri.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    return new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split("%"), (hex) => parseInt(hex, 16)));
  });
  return decoded.replace(/^[a-z][\w+.-]*:/i, (scheme) => scheme.toLowerCase())
    .replace(/^file:(\/\/(localhost)?)?\//, "file:///")
    .replace(/^file:\/\/\/[A-Z]:/, (drive) => drive.toLowerCase());
}

export function pathOf(uri: string): string {
  return uriKey(uri).replace(/^[^:/]*:(\/\/[^/]*)?/, "");
}

/** What a person is shown: the path within the project, or else the last part. */
export function nameOf(uri: string, rootUri?: string): string {
  const [key, root] = [uriKey(uri), rootUri && uriKey(rootUri).replace(/\/?$/, "/")];
  return (root && key.startsWith(root) ? key.slice(root.length) : key.slice(key.lastIndexOf("/") + 1)) || key;
}
