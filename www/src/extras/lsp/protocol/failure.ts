/** A failure whose message is fit to show to a person as it is. */
export class Failure extends Error {}

/** The answer is no longer wanted. Nobody needs to hear of that. */
export class Cancelled extends Error {
  override readonly name = "AbortError";
}

/** The server dropped a request for reasons of its own, so asking again may help. */
export class Outdated extends Cancelled {}
