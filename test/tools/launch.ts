// Finds and starts the browsers, so that neither contacts any host of its own accord.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const { CHROMIUM_PATH, FIREFOX_PATH, PATH = "" } = process.env;

function locate(given, names) {
  const onPath = names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return (given ? [given] : onPath).find((path) => existsSync(path));
}

export const chromiumPath = locate(CHROMIUM_PATH, ["chromium", "chromium-browser"]);
export const firefoxPath = locate(FIREFOX_PATH, ["firefox-esr", "firefox"]);

export function launchChromium() {
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ];
  return chromium.launch({ executablePath: chromiumPath, args });
}

/**
 * Firefox has many services that call home. With `proxyPort` as its proxy for every host but this one, whatever one of
 * them asks goes to the test's own server. It looks up no name itself.
 */
export async function launchFirefox(proxyPort) {
  const { launch } = await import("puppeteer-core");
  const extraPrefsFirefox = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": proxyPort,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": proxyPort,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "dom.events.testing.asyncClipboard": true,
  };
  return launch({ browser: "firefox", executablePath: firefoxPath, extraPrefsFirefox });
}
