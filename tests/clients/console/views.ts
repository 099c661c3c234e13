// Every view and state: accessible, and no wider than its window. SCREENSHOTS names a folder for a picture of each.
import assert from "node:assert/strict";
import { AxeBuilder } from "@axe-core/playwright";
import { client } from "../server.js";
import { asRole, origin, settled } from "./browser.js";

const { VIDEO: video = "fiction0150", REPORT: report = "../../samples/placements.csv", SCREENSHOTS: folder } = process.env;
const looks = [
  { colorScheme: "light", width: 1366 },
  { colorScheme: "dark", width: 390 },
  ...(process.env.BRANDSAFE_TEST_FULL ? ([{ colorScheme: "dark", width: 1366 }, { colorScheme: "light", width: 390 }] as const) : []),
] as const;

const { video: known } = await client.request<{ video: { channelId: string } }>(`{ video(id: "${video}") { channelId } }`);
const { generateList } = await client.request<{ generateList: { listId: string } }>(
  `mutation { generateList(kind: INCLUSION, campaign: "Summer travel", input: { query: "road trip" }) { listId } }`,
);
const views = {
  start: "search",
  search: "search?q=electric+vehicle+road+trip",
  nothing: "search?q=zzzzqqqq",
  mistake: "search?q=views:many",
  trending: "trending",
  video: `video?id=${video}`,
  channel: `channel?id=${known.channelId}`,
  history: `history?id=${video}`,
  "channel-history": `history?id=${known.channelId}&of=channel`,
  policies: "policies",
  lists: "lists",
  list: `list?id=${generateList.listId}`,
  audit: "audit",
  review: "review",
  status: "status",
  explorer: "explorer",
};

await asRole("ADMIN", async (page) => {
  const found: string[] = [];
  const inspect = async (name: string) => {
    await settled(page);
    for (const { colorScheme, width } of looks) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 850 });
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      found.push(...grave.map(({ id, nodes }) => `${name} ${colorScheme} ${width}: ${id} at ${nodes[0]?.html}`));
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) found.push(`${name} is wider than ${width}`);
      if (folder) await page.screenshot({ path: `${folder}/${name}-${colorScheme}-${width}.png`, fullPage: true });
    }
  };

  for (const [name, route] of Object.entries(views)) {
    await page.goto(`${origin}/#/${route}`);
    await settled(page);
    if (name === "audit") await page.getByLabel("Drop a Google Ads").setInputFiles(report);
    await inspect(name);
    assert.equal(await page.getByRole("alert").count(), name === "mistake" ? 1 : 0, name);
  }

  const example = page.getByRole("combobox", { name: "Example" });
  for (const label of await example.locator("option").allTextContents()) {
    await example.selectOption(label);
    await Promise.all([page.waitForResponse("**/graphql"), page.getByRole("button", { name: "Run", exact: true }).click()]);
    await settled(page);
    assert.match((await page.locator("pre").textContent()) ?? "", /^\{\s+"data"/, label);
  }

  await page.route("**/graphql", (route) => route.abort());
  await page.goto(`${origin}/#/lists`);
  await page.getByRole("alert").getByText("cannot be reached").waitFor();
  await page.unroute("**/graphql");
  await page.getByRole("button", { name: "Try again" }).click();
  await page.getByRole("link", { name: "Summer travel" }).waitFor();

  await page.locator("summary").click();
  await page.getByRole("button", { name: "Sign out" }).click();
  await inspect("sign-in");
  assert.deepEqual(found, []);
});
