import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  readAssets
} from "./chunk-MNSZB7KL.mjs";
import "./chunk-X6EMY2LE.mjs";
import "./chunk-FEOWHFFV.mjs";
import "./chunk-VZVBQCOQ.mjs";
import {
  UsageError,
  codeOf,
  messageOf
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/docs/server.ts
import { once } from "node:events";
import { createServer } from "node:http";
import { isIP, isIPv6 } from "node:net";
import { hostname } from "node:os";
import { extname } from "node:path";
var USUAL_PORT = 8080;
var LONGEST_REQUEST = 256 * 1024;
var TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2"
};
var HEADERS = {
  "cache-control": "no-cache",
  "x-content-type-options": "nosniff",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer"
};
async function serveSite(live, wanted) {
  const assets = readAssets();
  const server = createServer({ maxHeaderSize: LONGEST_REQUEST });
  const { address, port } = await listen(server, wanted);
  const isPublic = !/^(127\.|::1$)/.test(address);
  const isOurHost = hostCheck(wanted.host, isPublic);
  const answer = async (request, response) => {
    if (!isOurHost(request.headers.host)) return send(response, 403, "This server does not answer to that host name.");
    if (request.method !== "GET" && request.method !== "HEAD") return send(response, 405, "The site is read-only.");
    const [, named, query] = /^.([^?]*)\??(.*)/s.exec(request.url ?? "") ?? [];
    const path = named || "index.html";
    if (path === "events") return announceChanges(live, response);
    const left = new AbortController();
    response.once("close", () => left.abort());
    const asked = { search: new URLSearchParams(query), signal: left.signal };
    const data = live.site.file(/^data\/(.+)\.json$/.exec(path)?.[1] ?? "", asked);
    const body = data ? JSON.stringify(await data) : assets.get(path);
    return body === void 0 ? send(response, 404, "Not found.") : send(response, 200, body, TYPES[extname(path)]);
  };
  server.on("request", (request, response) => {
    answer(request, response).catch((error) => send(response, 500, messageOf(error)));
  });
  const host = address === "0.0.0.0" || address === "::" ? "127.0.0.1" : wanted.host;
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`,
    isPublic,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, "close");
    }
  };
}
async function listen(server, { host, port }) {
  if (host === "") throw new UsageError({ message: "--host is empty", hint: "Give it an address, such as 127.0.0.1." });
  if (port !== void 0 && port > 65535) throw new UsageError({ message: "--port must be 65535 or less" });
  try {
    await once(server.listen(port ?? USUAL_PORT, host), "listening");
    return server.address();
  } catch (error) {
    const taken = codeOf(error) === "EADDRINUSE" || codeOf(error) === "EACCES";
    if (taken && port === void 0) return listen(server, { host, port: 0 });
    throw new UsageError(
      taken ? {
        message: `port ${port} on ${host} is not free`,
        hint: "Name another with --port, or none to have one found."
      } : {
        message: `cannot listen on ${host}: ${messageOf(error)}`,
        hint: "Give --host one of this machine's addresses."
      }
    );
  }
}
function hostCheck(named, isPublic) {
  const names = ["localhost", "127.0.0.1", "::1", named, ...isPublic ? [hostname()] : []].map(
    (name) => name.toLowerCase()
  );
  return (header = "") => {
    const name = header.toLowerCase().replace(/:\d+$/, "").replace(/^\[(.*)\]$/, "$1");
    return names.includes(name) || isPublic && isIP(name) !== 0;
  };
}
function send(response, status, body, type = "text/plain; charset=utf-8") {
  const lasting = /^(image|font)\//.test(type) ? { "cache-control": "max-age=3600" } : {};
  response.writeHead(status, { ...HEADERS, ...lasting, "content-type": type }).end(body);
}
function announceChanges(live, response) {
  const announce = ({ madeAt }) => void response.write(`data: ${madeAt}

`);
  response.writeHead(200, { ...HEADERS, "content-type": "text/event-stream" });
  announce(live.site);
  live.setMaxListeners(0).on("change", announce);
  response.on("close", () => live.off("change", announce));
}
export {
  serveSite
};
