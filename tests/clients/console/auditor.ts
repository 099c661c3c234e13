// A report, one of its videos, a past decision and the proof.
import assert from "node:assert/strict";
import { client } from "../server.js";
import { asRole, downloaded, keyFor, markup, origin, settled, signIn } from "./browser.js";

await asRole("AUDITOR", async (page) => {
  await page.getByRole("link", { name: "Placement audit" }).click();
  await page.getByLabel("Drop a Google Ads").setInputFiles("../../samples/placements.csv");
  await page.getByRole("list", { name: "Unsuitable spend by category" }).getByRole("listitem").first().waitFor();
  assert.match(await downloaded(page, page.getByRole("button", { name: /^Download \d+ exclusion/ })), /fiction0150/);

  await page.getByRole("link", { name: "Sunday Workshop Stream: Building a Walnut Bookshelf" }).click();
  await page.getByRole("button", { name: /^Evidence at/ }).first().click();
  assert.notEqual(await page.locator(".captions li:focus mark").count(), 0);

  await client.request(`mutation { overrideVerdict(videoId: "fiction0150", input: { safe: true, reason: ${JSON.stringify(markup)} }) { verdict } }`);
  await page.getByRole("link", { name: "History" }).click();
  const decision = page.locator("section", { hasText: "The decision at a moment" }).getByRole("status");
  await decision.getByText("Allowed").waitFor();
  await page.getByText(markup).waitFor();
  await page.locator(".events > li", { hasText: "Verdict issued" }).getByRole("link").first().click();
  await decision.getByText("Blocked").waitFor();
  await page.getByLabel("As of").fill("2020-01-01T00:00");
  await decision.getByText("1 Jan 2020").waitFor();
  assert.doesNotMatch((await decision.textContent()) ?? "", /Allowed|classifier/);

  await page.getByRole("button", { name: "Verify" }).click();
  await page.getByText("History intact").waitFor();
  assert.match(await downloaded(page, page.getByRole("button", { name: "Download bundle" })), /video\/fiction0150/);

  await page.goto(`${origin}/#/search?q=bread`);
  await settled(page);
  assert.equal(await page.getByRole("button", { name: "Save as list" }).count(), 0);
  await page.goto(`${origin}/#/review`);
  await page.getByText("no such page for your role").waitFor();

  await page.locator("summary").click();
  await page.getByRole("button", { name: "Sign out" }).click();
  await signIn(page, "wrong");
  await page.getByRole("alert").getByText("not valid").waitFor();
  await signIn(page, await keyFor("REVIEWER"));
  await page.getByRole("heading", { name: "Review queue" }).waitFor();
  await page.goto(`${origin}/#/video?id=fiction0150`);
  await page.getByRole("button", { name: "Override" }).click();
  await page.getByRole("button", { name: "Lift the override" }).click();
  await page.locator(".card-head").getByText("Unsafe").waitFor();
  await page.goto(`${origin}/#/video?id=test0000001`);
  await page.getByRole("button", { name: "Override" }).click();
  await page.getByRole("combobox", { name: "Spam" }).selectOption("MEDIUM");
  await page.getByLabel("Reason").fill("Sells a course");
  await page.getByRole("button", { name: "Save override" }).click();
  await page.locator(".card-head").getByText("Risky").waitFor();
});
