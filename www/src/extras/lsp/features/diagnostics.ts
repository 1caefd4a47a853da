// Problems that a server publishes, and those that it waits to be asked for.

import type {
  Diagnostic, DiagnosticOptions, DocumentDiagnosticReport, PublishDiagnosticsParams,
} from "vscode-languageserver-protocol";
import type { Lifetime } from "../../../kit/index.js";
import { type DetailedDiagnostic, setDiagnostics } from "../../diagnostics/index.js";
import type { OpenDocument, Sent } from "../document.js";
import { mapSpan } from "../protocol/spans.js";
import { TEXT_SENT } from "../session.js";
import { STRINGS } from "../strings.js";
import { followServer } from "./following.js";

const MAX_SHOWN = 10_000;
const SEVERITIES = ["error", "warning", "info", "info"] as const;
const HINT = 4;
const [UNNECESSARY, DEPRECATED] = [1, 2] as const;

/** Which document each of the server's diagnostics came for. They are kept as the `data` of those that are shown. */
const owners = new WeakMap<object, OpenDocument>();

export function isOwnDiagnostic(document: OpenDocument, data: unknown): data is Diagnostic {
  return owners.get(data as object) === document;
}

export function startPushedDiagnostics(document: OpenDocument, lifetime: Lifetime): void {
  const { session } = document;
  const show = shower(document, lifetime);
  let newest = 0;
  lifetime.add(session.on("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) => {
    if (session.documentAt(params.uri) !== document) return;
    // With no version, they can only be taken to be about the last text that was sent.
    const { version, diagnostics } = params;
    const sent = version == null ? document.sentAt(session.clock) : document.sentAs(version);
    if (!sent || sent.text.version < newest) return;
    newest = sent.text.version;
    void document.attempt(() => show(diagnostics, sent));
  }));
}

export function startPulledDiagnostics(document: OpenDocument, lifetime: Lifetime): void {
  const offers = document.offers<DiagnosticOptions>("diagnostic");
  for (const [identifier, offer] of new Map(offers.map((each) => [each.identifier, each]))) {
    const show = shower(document, lifetime);
    let previousResultId: string | undefined;
    const askSoon = followServer(document, lifetime, {
      feature: "diagnostic",
      delay: 200,
      isAlwaysWanted: true,
      ask: (signal) => {
        return document.ask<DocumentDiagnosticReport>("diagnostic", { identifier, previousResultId }, { signal });
      },
      apply(report, sent) {
        if (report && report.kind !== "unchanged") show(report.items, sent);
        previousResultId = report?.resultId;
      },
    });
    if (!offer.interFileDependencies) continue;
    let cancel: (() => void) | undefined;
    lifetime.add(document.session.on(TEXT_SENT, (edited) => {
      if (edited === document) return;
      cancel?.();
      cancel = lifetime.setTimeout(askSoon, 500);
    }));
  }
}

/** Each has its own set, which goes with the lifetime. */
function shower(document: OpenDocument, lifetime: Lifetime): (diagnostics: Diagnostic[], sent: Sent) => void {
  const { editor, buffer, session } = document;
  const options = { buffer, owner: {} };
  // At once too, so that the editor has F8 before there is anything to go to.
  lifetime.add(() => setDiagnostics(editor, [], options))();
  return (diagnostics, sent) => {
    const since = document.since(sent);
    setDiagnostics(editor, diagnostics.slice(0, MAX_SHOWN).flatMap((diagnostic) => {
      try {
        const span = mapSpan(since, sent.span(diagnostic.range));
        owners.set(diagnostic, document);
        return span ? { ...span, ...detailsOf(diagnostic) } : [];
      } catch {
        session.complain(STRINGS.nonsense, editor);
        return [];
      }
    }), options);
  };
}

function detailsOf(diagnostic: Diagnostic): Omit<DetailedDiagnostic, "start" | "end"> {
  const { message, severity, source, code, tags } = diagnostic;
  return {
    message: (typeof message === "string" ? message : message.value).trim(),
    severity: SEVERITIES[(severity ?? 1) - 1] ?? "error",
    source,
    code,
    data: diagnostic,
    ...severity === HINT && { isHint: true },
    ...tags?.includes(UNNECESSARY) && { isUnnecessary: true },
    ...tags?.includes(DEPRECATED) && { isDeprecated: true },
  };
}
