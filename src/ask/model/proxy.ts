import type { Env } from "../../config/folders.ts";

/** The proxy that the usual variables name for a URL. A server on this machine is never reached through one. */
export function proxyFor(url: URL, env: Env): string | undefined {
  const read = (name: string): string | undefined => env[name] || env[name.toUpperCase()] || undefined;
  const isSecure = url.protocol === "https:";
  const proxy = read(isSecure ? "https_proxy" : "http_proxy") ?? read("all_proxy");
  if (!proxy || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname)) return undefined;
  const port = url.port || (isSecure ? "443" : "80");
  const isExempt = (read("no_proxy") ?? "").split(/[\s,]+/).some((entry) => {
    const domain = entry.toLowerCase().replace(/^\*?\./, "");
    return entry === "*" || [url.hostname, `${url.hostname}:${port}`].some((host) => `.${host}`.endsWith(`.${domain}`));
  });
  if (isExempt) return undefined;
  return proxy.includes("://") ? proxy : `http://${proxy}`;
}
