// Serves the built site on loopback, and starts Firefox with a new profile and no other network.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import puppeteer from "puppeteer-core";

const site = process.env.QUEUELAB_SITE ?? fileURLToPath(new URL("../../../dist/site", import.meta.url));
const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".wasm": "application/wasm" };

async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  const stop = () => server.close().closeAllConnections();
  return { port, url: `http://127.0.0.1:${port}/`, stop };
}

export const serveSite = () =>
  listen(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const content = await readFile(join(site, pathname)).catch(() => undefined);
    response.writeHead(content ? 200 : 404, {
      "Content-Type": types[extname(pathname)] ?? "application/octet-stream",
      "Cache-Control": "no-store", // or the browser's cache could pass for the offline copy
      "Access-Control-Allow-Origin": "*",
    });
    response.end(content);
  });

export const servePage = (html) => listen((_, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(html));

function findFirefox() {
  const places = process.env.PATH.split(delimiter).flatMap((folder) => [join(folder, "firefox"), join(folder, "firefox-esr")]);
  const found = process.env.FIREFOX ?? places.find(existsSync);
  if (!found) throw new Error("Found no Firefox: install it, or set FIREFOX to its path.");
  return found;
}

const switchedOff = [
  "app.normandy.enabled",
  "app.update.auto",
  "browser.region.update.enabled",
  "browser.safebrowsing.downloads.enabled",
  "browser.safebrowsing.malware.enabled",
  "browser.safebrowsing.phishing.enabled",
  "browser.download.alwaysOpenPanel",
  "datareporting.healthreport.uploadEnabled",
  "datareporting.policy.dataSubmissionEnabled",
  "dom.push.connection.enabled",
  "extensions.update.enabled",
  "media.gmp-manager.updateEnabled",
  "network.captive-portal-service.enabled",
  "network.connectivity-service.enabled",
  "network.proxy.allow_bypass",
  "network.proxy.failover_direct",
  "toolkit.telemetry.enabled",
];

export async function launch(downloads) {
  const executablePath = findFirefox();
  // Whatever Firefox still asks of the network ends at this proxy. Loopback goes around it.
  const sink = await listen((_, response) => response.writeHead(403).end());
  const extraPrefsFirefox = {
    ...Object.fromEntries(switchedOff.map((name) => [name, false])),
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": sink.port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": sink.port,
    "browser.download.folderList": 2,
    "browser.download.dir": downloads,
  };
  try {
    const options = { executablePath, extraPrefsFirefox, timeout: 120_000, defaultViewport: { width: 1280, height: 900 } };
    const browser = await puppeteer.launch({ browser: "firefox", ...options });
    return { browser, quit: () => browser.close().finally(sink.stop) };
  } catch (error) {
    sink.stop();
    throw error;
  }
}
