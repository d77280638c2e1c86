// A static host like GitHub Pages: under a sub-path, with few types, and letting browsers keep files for ten minutes.

import { once } from "node:events";
import { readdir, readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

const PATH = "/course/week%201/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** The files of dist/site, by their path in it. */
export async function builtSite() {
  const root = new URL("../../../dist/site/", import.meta.url);
  const files = new Map();
  for (const name of await readdir(root, { recursive: true })) {
    if ((await stat(new URL(name, root))).isFile()) {
      files.set(name, await readFile(new URL(name, root)));
    }
  }
  return files;
}

/** Its files can be replaced while it runs. It lists the names that it was asked for. */
export async function plainHost(files) {
  const server = createServer(({ url }, response) => {
    const name = url.replace(PATH, "").split("?")[0] || "index.html";
    const content = url.startsWith(PATH) ? host.files.get(name) : undefined;
    host.asked.push(name);
    response.writeHead(content ? 200 : 404, {
      "Content-Type": TYPES[extname(name)] ?? "application/octet-stream",
      "Cache-Control": content ? "max-age=600" : "no-store",
    });
    response.end(content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = {
    files,
    asked: [],
    url: `http://127.0.0.1:${server.address().port}${PATH}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return host;
}
