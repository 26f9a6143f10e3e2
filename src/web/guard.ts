import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

const MAX_BODY_BYTES = 64 * 1024;

export const SECURITY_HEADERS = {
  "content-security-policy": [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    // The browser itself then refuses to read a string as HTML.
    "require-trusted-types-for 'script'",
  ].join("; "),
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
};

/** A request that is answered with a status and a sentence, and goes no further. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Returns the path of a request that comes from the page, and refuses any other. */
export function admit(request: IncomingMessage, token: string): string {
  const { host = "", origin } = request.headers;
  const { localPort } = request.socket;
  // Another site can point its own name at 127.0.0.1, but cannot make a browser send this Host.
  const port = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/.exec(host);
  if (!port || Number(port[1] ?? 80) !== localPort) throw new Refusal(403, "This server answers only to 127.0.0.1.");
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Refusal(403, "This server answers only its own page.");

  // The token stays in the URL: a cookie would be sent to every other port on this machine.
  const [path = "", query] = (request.url ?? "").split("?");
  const [given, wanted] = [Buffer.from(new URLSearchParams(query).get("token") ?? ""), Buffer.from(token)];
  if (given.length !== wanted.length || !timingSafeEqual(given, wanted)) {
    throw new Refusal(403, "Open the whole address that `helpv web` printed, with its token.");
  }
  return path;
}

export async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    if (bytes > MAX_BODY_BYTES) throw new Refusal(413, "The page takes up to 64 KB. Use the command line for more.");
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Refusal(400, "The request is not JSON.");
  }
}
