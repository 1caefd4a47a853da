// The ways to reach a server, behind one interface.

import { argumentError, check } from "../../../kit/index.js";
import type { Transport } from "../types.js";

export type Server = Transport | WebSocket | Worker | MessagePort;

export interface Channel {
  /** Throws if the server is gone. */
  send(message: object): void;
  stopListening(): void;
}

export interface ChannelListeners {
  /** Gets JSON as a string or as bytes, or the message itself. */
  onData(data: unknown): void;
  onClose(): void;
  /** A worker's script has failed, which need not be its end. */
  onError(reason: string | undefined): void;
}

export function openChannel(server: Server, listeners: ChannelListeners): Channel {
  const has = (name: string) => typeof (server as unknown as Record<string, unknown> | null)?.[name] === "function";
  if (has("send") && has("subscribe")) return ofTransport(server as Transport, listeners);
  if (!has("addEventListener") || !(has("send") || has("postMessage"))) {
    throw argumentError("server", "a transport, a WebSocket, a Worker or a MessagePort", server);
  }

  const listening = new AbortController();
  const listen = <E extends Event>(type: string, listener: (event: E) => void) => {
    (server as EventTarget).addEventListener(type, listener as EventListener, { signal: listening.signal });
  };
  const stopListening = () => listening.abort();
  listen("message", ({ data }: MessageEvent) => listeners.onData(data));
  listen("close", () => listeners.onClose());
  if (has("postMessage")) {
    listen("error", ({ message }: ErrorEvent) => listeners.onError(message));
    (server as Partial<MessagePort>).start?.();
    // Objects, as the protocol's own packages expect in a worker.
    return { send: (message) => (server as MessagePort).postMessage(message), stopListening };
  }

  const socket = server as WebSocket;
  const waiting: string[] = [];
  socket.binaryType = "arraybuffer";
  listen("open", () => waiting.splice(0).forEach((text) => socket.send(text)));
  return {
    send(message) {
      if (socket.readyState === socket.CONNECTING) waiting.push(JSON.stringify(message));
      else if (socket.readyState === socket.OPEN) socket.send(JSON.stringify(message));
      else throw new Error("the socket is closed");
    },
    stopListening,
  };
}

function ofTransport(transport: Transport, listeners: ChannelListeners): Channel {
  if (transport.onClose !== undefined) check("function", "server.onClose", Reflect.get(transport, "onClose"));
  const stops = [
    transport.subscribe((message) => listeners.onData(message)),
    transport.onClose?.(() => listeners.onClose()),
  ];
  return {
    send: (message) => transport.send(JSON.stringify(message)),
    stopListening: () => stops.forEach((stop) => typeof stop === "function" && stop()),
  };
}
