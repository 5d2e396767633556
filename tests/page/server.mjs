import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A plain file server on a free port, which gives .wasm the wrong type. `made` holds files in place of the folder's, and `gone` names those that it lacks. */
export async function serveFolder(folder, { under = "/", headers = {} } = {}) {
  const made = {};
  const gone = new Set();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const name = pathname.slice(under.length).replace(/(^|\/)$/, "$1index.html");
    try {
      const body = made[name] ?? readFileSync(pathname.startsWith(under) && !gone.has(name) ? join(folder, name) : "");
      response
        .writeHead(200, {
          "Content-Type": TYPES[extname(name)] ?? "text/plain",
          "Cache-Control": "no-store",
          ...headers,
        })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { origin, url: origin + under, made, gone, close };
}
