import { GlyphrowError } from "../../index.js";
import { check } from "../../kit/index.js";
import type { DetailedDiagnostic, DiagnosticDetails, QuickFix, ShownDiagnostic } from "./types.js";

const SEVERITY = { oneOf: ["error", "warning", "info"] };

export function checkedDiagnostics(
  name: string,
  { length }: { length: number },
  diagnostics: DetailedDiagnostic[],
): ShownDiagnostic[] {
  return Array.from(check("array", name, diagnostics), (diagnostic, index) => {
    const path = `${name}[${index}]`;
    const { start, end, severity = "error", message } = diagnostic ?? {};
    check("number", `${path}.start`, start);
    check("number", `${path}.end`, end);
    check(SEVERITY, `${path}.severity`, severity);
    check("string", `${path}.message`, message);
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || start > end || end > length) {
      throw new GlyphrowError("range", `${path} must be a range from 0 to ${length}, but is ${start} to ${end}`);
    }
    return { start, end, severity, message, ...detailsOf(diagnostic) };
  });
}

/** Pages pass their linters' own objects, whose fields may have these names and mean something else. */
function detailsOf(given: DiagnosticDetails): DiagnosticDetails {
  const { source, code, fixes, isHint, isUnnecessary, isDeprecated, data } = given;
  return {
    ...typeof source === "string" && { source },
    ...(typeof code === "string" || typeof code === "number") && { code },
    ...Array.isArray(fixes) && { fixes: fixes.filter(isFix) },
    ...isHint === true && { isHint },
    ...isUnnecessary === true && { isUnnecessary },
    ...isDeprecated === true && { isDeprecated },
    ...data !== undefined && { data },
  };
}

function isFix(fix: QuickFix): boolean {
  return typeof fix?.title === "string" && typeof fix.apply === "function";
}

export function checkFix(name: string, fix: QuickFix): void {
  check("string", `${name}.title`, fix?.title);
  check("function", `${name}.apply`, fix.apply);
}
