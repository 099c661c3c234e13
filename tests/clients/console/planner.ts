// Search, a policy, a list and its export.
import assert from "node:assert/strict";
import { asRole, downloaded, markup, origin, settled } from "./browser.js";

await asRole("SALES", async (page) => {
  const titles = page.locator(".hit-head a");
  const search = async (query: string) => {
    await page.getByLabel("Query").fill(query);
    await page.keyboard.press("Enter");
    await settled(page);
  };
  assert.equal(await page.getByRole("link", { name: "Review queue" }).count(), 0);

  await search("baking bread onerror");
  assert.equal(await titles.first().textContent(), markup);
  await titles.first().click();
  await page.getByRole("heading", { name: markup }).waitFor();
  assert.equal(await page.locator("main img, main script").count(), 0);
  assert.equal(await page.getByRole("button", { name: "Override" }).count(), 0);

  await page.getByRole("link", { name: "Policies" }).click();
  await page.getByRole("radio", { name: "Crime: up to none" }).check();
  await page.getByLabel("In", { exact: true }).or(page.locator(".card-head select")).selectOption("DE");
  await page.getByRole("radio", { name: "Debated issues: up to none" }).check();
  await page.getByLabel("Blocked words").fill("electric");
  await page.getByRole("list", { name: "Costliest words" }).getByText("electric").waitFor();
  await page.getByLabel("Most views an hour").fill("1000000.5");
  await page.getByLabel("No channels from").fill("aq");
  await page.getByLabel("Name", { exact: true }).fill("family");
  await page.getByRole("button", { name: "Save policy" }).click();
  await page.getByText("family, version 1").waitFor();
  await page.getByRole("button", { name: "Germany" }).waitFor();

  await page.getByRole("link", { name: "Search" }).click();
  await page.getByLabel("Query").fill("road tri");
  await page.locator("datalist option[value='road trip']").waitFor({ state: "attached" });
  await search("road trip");
  const before = await titles.allTextContents();
  await page.getByRole("combobox", { name: "Policy" }).selectOption("family");
  await page.getByRole("slider").press("End");
  await page.reload();
  await settled(page);
  const after = await titles.allTextContents();
  assert.equal(page.url(), `${origin}/#/search?q=road+trip&policy=family&lambda=1`);
  assert(before.some((title) => /electric/i.test(title)) && after.length > 0 && !after.some((title) => /electric/i.test(title)));

  await page.getByRole("button", { name: "Save as list" }).click();
  await page.getByLabel("Campaign").fill(markup);
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: markup }).waitFor();
  const urls = (await downloaded(page, page.getByRole("button", { name: "URLs" }))).trim().split("\n");
  assert.equal(urls.length, after.length);
  assert.match(await downloaded(page, page.getByRole("button", { name: "Google Ads Editor" })), /Video ID/);

  const list = page.url();
  await page.goto(`${origin}/#/policies?id=family`);
  assert.equal(await page.getByLabel("Most views an hour").inputValue(), "1000000.5");
  assert.equal(await page.getByLabel("No channels from").inputValue(), "AQ");
  await page.getByLabel("Blocked words").fill("electric\nroad");
  await page.getByRole("button", { name: "Save policy" }).click();
  await page.getByText("family, version 2").waitFor();
  await page.goto(list);
  await page.getByText("The video mentions 'road'").first().waitFor();
});
