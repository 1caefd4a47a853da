import type { Editor, TextBuffer } from "../../index.js";

/** Carries JSON-RPC messages as strings, with no headers. If `send` throws, the server counts as gone. */
export interface Transport {
  send(message: string): void;
  subscribe(listener: (message: string) => void): () => void;
  /** Has `listener` called when the server is gone. Returns the function that takes that back. */
  onClose?(listener: () => void): () => void;
}

/** What a client does of its own accord, as opposed to by a command. */
export type LanguageFeature =
  | "diagnostics" | "completion" | "codeActions" | "hover" | "signatureHelp" | "highlights" | "inlayHints"
  | "semanticTokens" | "folding";

export interface LanguageClientOptions {
  /** The project's folder, such as "file:///home/me/project". */
  rootUri?: string;
  /** What the server's manual says that it takes at its start. */
  initializationOptions?: unknown;
  /** What `workspace/configuration` is answered from, such as `{ python: { analysis: { … } } }`. */
  settings?: Record<string, unknown>;
  /**
   * Gives the text of a file that is not attached, or null if there is none. It is asked when a definition, a
   * reference or an edit lies in such a file.
   */
  readFile?: (uri: string) => string | null | Promise<string | null>;
  /**
   * Called when the client has made a buffer from `readFile`, so that the page can colour it, list it and save it.
   * Unless this attaches it, it is then attached with the language of the document that led to it.
   */
  onOpen?: (file: { editor: Editor; buffer: TextBuffer; uri: string }) => void;
  /** Each is on wherever the server offers it, unless it is false here. */
  features?: Partial<Record<LanguageFeature, boolean>>;
  /** How long a request may take before it is given up, in milliseconds. Default: 30,000. */
  timeout?: number;
  /**
   * For the server's own requests and notifications, by method. A handler of a request returns the result, and takes
   * the place of the client's. One of a notification is called as well as the client's.
   */
  handlers?: Record<string, (params: never) => unknown>;
}

/** For {@link LanguageClient.attach}. */
export interface LanguageDocument {
  uri: string;
  /** As the protocol names languages: "typescript", "python", "cpp". */
  languageId: string;
  /** Default: `editor.buffer`. */
  buffer?: TextBuffer;
}

/** One connection to a language server, for any number of buffers and editors. Made by {@link connect}. */
export interface LanguageClient {
  /** What the server said at its start that it can do. */
  readonly capabilities: Readonly<Record<string, unknown>>;
  /** Resolves once the server is gone, by {@link stop} or by itself. */
  readonly closed: Promise<void>;
  /**
   * Opens a buffer on the server, keeps it in step, and switches on what the server offers. Diagnostics show in
   * `getDiagnostics`, and suggestions in the list of `glyphrow/completion`. A client takes each URI and each buffer
   * once. Returns the function that closes the document.
   */
  attach(editor: Editor, document: LanguageDocument): () => void;
  /** Tells the server that the page has saved an attached buffer. */
  didSave(buffer: TextBuffer): void;
  /** Replaces `options.settings`, and tells the server. */
  configure(settings: Record<string, unknown>): void;
  /** Sends any request, after all edits so far. Rejects if the server answers with an error, or not at all. */
  request(method: string, params?: object, options?: { signal?: AbortSignal }): Promise<unknown>;
  /** Sends any notification, after all edits so far. */
  notify(method: string, params?: object): void;
  /** Closes all documents and asks the server to exit. The socket or worker is the page's to close. */
  stop(): Promise<void>;
}
