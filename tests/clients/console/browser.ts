import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { chromium, type Locator, type Page } from "playwright-core";
import { client } from "../server.js";

export const origin = new URL(process.env.GRAPHQL_URL ?? "").origin;
export const markup = process.env.MARKUP ?? "";

export async function keyFor(role: string) {
  const answer = await client.request<{ createKey: { secret: string } }>(`mutation { createKey(role: ${role}, advertiser: "acme") { secret } }`);
  return answer.createKey.secret;
}

export async function signIn(page: Page, key: string) {
  await page.getByLabel("Key").fill(key);
  await page.keyboard.press("Enter");
}

export async function settled(page: Page) {
  await page.evaluate(() => new Promise((done) => setTimeout(done, 50)));
  await page.waitForFunction(() => document.querySelector("h1, [role=alert]") && !document.querySelector("[aria-busy=true]"));
}

export async function downloaded(page: Page, button: Locator) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path(), "utf8");
}

/** Fails on a script error, a breach of the content security policy, an alert, or a request to another host. */
export async function asRole(role: string, walk: (page: Page) => Promise<void>) {
  // Emulating a graphics card costs more than drawing without one.
  const args = ["--disable-background-networking", "--disable-gpu", "--disable-software-rasterizer"];
  const browser = await chromium.launch({ executablePath: "/usr/bin/chromium", args });
  const page = await (await browser.newContext({ viewport: { width: 1366, height: 850 } })).newPage();
  const faults: string[] = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => /Content Security Policy|Trusted/.test(message.text()) && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  await page.route((url) => url.origin !== origin, (route) => faults.push(route.request().url()) && route.abort());
  try {
    assert.match((await page.goto(origin))?.headers()["content-security-policy"] ?? "", /^default-src 'none'; script-src 'self';/);
    await signIn(page, await keyFor(role));
    await page.getByRole("navigation", { name: "Views" }).waitFor();
    await walk(page);
  } finally {
    await browser.close();
    assert.deepEqual(faults, []);
  }
}
