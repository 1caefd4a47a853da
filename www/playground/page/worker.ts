// The page's policy requires Trusted Types, so a Worker's address has to come from a policy that it names.

interface WithTrustedTypes {
  trustedTypes?: { createPolicy<Rules>(name: string, rules: Rules): Rules };
}

const rules = { createScriptURL: (address: string) => address };
const policy = (globalThis as WithTrustedTypes).trustedTypes?.createPolicy("playground", rules) ?? rules;

export function startWorker(address: string): Worker {
  return new Worker(policy.createScriptURL(address));
}
