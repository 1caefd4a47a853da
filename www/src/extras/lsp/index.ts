// `glyphrow/lsp`: a client for the Language Server Protocol.

import { GlyphrowError } from "../../index.js";
import { check } from "../../kit/index.js";
import { attach, FEATURE_NAMES } from "./attach.js";
import { Failure } from "./protocol/failure.js";
import { answerServer } from "./server-requests.js";
import { Session } from "./session.js";
import { STRINGS } from "./strings.js";
import type { LanguageClient, LanguageClientOptions, Transport } from "./types.js";

export type * from "./types.js";

/**
 * Resolves once the server has started. If that fails, it rejects with the code "load". A Worker or MessagePort is sent
 * messages as objects, and a WebSocket one string for each; the socket need not be open yet.
 *
 * @example
 * const client = await connect(new WebSocket("wss://example.com/pyright"), { rootUri: "file:///project" });
 * client.attach(editor, { uri: "file:///project/main.py", languageId: "python" });
 */
export async function connect(
  server: Transport | WebSocket | Worker | MessagePort,
  options: LanguageClientOptions = {},
): Promise<LanguageClient> {
  const session = new Session(server, checkedOptions(options), attach);
  const closed = new Promise<void>((resolve) => session.connection.onClose(resolve));
  answerServer(session);
  try {
    await session.start();
  } catch (cause) {
    session.connection.close();
    throw new GlyphrowError("load", cause instanceof Failure ? cause.message : STRINGS.nonsense, { cause });
  }
  return clientOf(session, closed);
}

function checkedOptions(options: LanguageClientOptions): LanguageClientOptions {
  const { initializationOptions, features = {}, handlers = {} } = check("object", "options", options);
  const kinds = { rootUri: "string", readFile: "function", onOpen: "function", timeout: "amount" } as const;
  for (const [name, kind] of Object.entries(kinds)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined) check(kind, `options.${name}`, value);
  }
  for (const [name, isOn] of Object.entries(check("object", "options.features", features))) {
    check({ oneOf: FEATURE_NAMES }, "a name in options.features", name);
    check("boolean", `options.features.${name}`, isOn ?? true);
  }
  for (const [method, handler] of Object.entries(check("object", "options.handlers", handlers))) {
    check("function", `options.handlers["${method}"]`, handler);
  }
  const { settings = {} } = options;
  return {
    ...options,
    features: { ...features },
    settings: asJson("options.settings", check("object", "options.settings", settings)),
    initializationOptions: asJson("options.initializationOptions", initializationOptions),
  };
}

/** A value that cannot be sent would look like a broken connection. */
function asJson<T>(name: string, value: T): T {
  try {
    return value === undefined ? value : JSON.parse(JSON.stringify(value)) as T;
  } catch (cause) {
    throw new GlyphrowError("argument", `${name} must be data that JSON can hold`, { cause });
  }
}

function checkedParams(method: string, params: object | undefined): object | undefined {
  check("string", "method", method);
  return params === undefined ? params : asJson("params", check("object", "params", params));
}

function clientOf(session: Session, closed: Promise<void>): LanguageClient {
  const { connection } = session;
  return {
    capabilities: structuredClone(session.offers.capabilities) as Record<string, unknown>,
    closed,
    attach: (editor, document) => session.attach(editor, document).lifetime.end,
    didSave(buffer) {
      check("buffer", "buffer", buffer);
      session.documentOf(buffer)?.didSave();
    },
    configure(settings) {
      session.settings = asJson("settings", check("object", "settings", settings));
      connection.notify("workspace/didChangeConfiguration", { settings: session.settings });
    },
    async request(method, params, options = {}) {
      const sent = checkedParams(method, params);
      const { signal } = check("object", "options", options);
      if (signal !== undefined) check("boolean", "options.signal.aborted", signal?.aborted);
      return session.request(method, sent, signal);
    },
    notify(method, params) {
      const sent = checkedParams(method, params);
      session.sync();
      connection.notify(method, sent);
    },
    stop: () => session.stop(),
  };
}
