export interface HttpClient {
  get(address: string, signal: AbortSignal): Promise<Response>;
  close(): Promise<void>;
}

const PROXY_VARIABLES = ["HTTPS_PROXY", "https_proxy", "HTTP_PROXY", "http_proxy"];

/** Node's own `fetch`, unless a proxy is set: it ignores those variables, and undici's agent reads them and NO_PROXY. */
export async function openClient(): Promise<HttpClient> {
  if (!PROXY_VARIABLES.some((name) => process.env[name])) {
    return { get: (address, signal) => fetch(address, { signal }), close: async () => {} };
  }
  const undici = await import("undici");
  try {
    const dispatcher = new undici.EnvHttpProxyAgent();
    return {
      get: (address, signal) => undici.fetch(address, { signal, dispatcher }) as Promise<Response>,
      close: () => dispatcher.destroy(),
    };
  } catch {
    // The parser's own error carries the address, which may hold a password.
    throw new Error("HTTPS_PROXY and HTTP_PROXY must have the form http://host:port");
  }
}
