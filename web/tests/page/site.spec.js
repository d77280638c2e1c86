import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import axe from "axe-core";
import { expect, test } from "./user.js";

test("the site works under a sub-path of a plain host, and asks no other host", async ({ user, page }) => {
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
  const host = createServer(async ({ url }, response) => {
    const name = url.replace("/course/week%201/", "") || "index.html";
    const content = await readFile(new URL(`../../../dist/site/${name}`, import.meta.url)).catch(() => null);
    response.writeHead(content && name !== url ? 200 : 404, {
      "Content-Type": types[extname(name)] ?? "application/octet-stream",
    });
    response.end(content);
  }).listen(0, "127.0.0.1");
  await once(host, "listening");
  const site = `http://127.0.0.1:${host.address().port}/course/week%201/`;
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  try {
    await user.visit(site);
    await user.seesOptimal(11);
    expect(await user.link()).toContain(`${site}#v1=`);
    expect(requests).toContain(`${site}ganttlet.wasm`);
    expect(requests.filter((url) => !url.startsWith(site))).toEqual([]);
  } finally {
    host.closeAllConnections();
    host.close();
  }
});

test("a core that cannot be loaded is explained", async ({ page }) => {
  await page.route("**/ganttlet.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto("");
  await expect(page.getByRole("main")).toContainText("could not be started");
});

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 390],
]) {
  test(`each view fits and passes axe, ${colorScheme} at ${width} px`, async ({ user, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await user.visit();
    await user.open("paint line");
    await user.seesOptimal(150);
    await page.evaluate(axe.source);
    const inspect = async (view) => {
      await page.mouse.move(0, 0);
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        view,
      ).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBeLessThanOrEqual(width);
    };
    for (const tab of ["Machines", "Changeovers", "Precedences", "JSON", "Jobs"]) {
      await user.tab(tab);
      await inspect(tab);
    }
    for (const button of ["Open", "Export", "Share", "Solver settings"]) {
      await user.button(button).click();
      await inspect(button);
      await user.press("Escape");
    }
    await user.cell("Time", 1).fill("x");
    await expect(user.faults).toContainText("1 fault");
    await inspect("fault");
    await user.open("Releases and changeovers");
    for (const [address, awaited] of [
      ["compare", "#compared:not(:empty)"],
      ["steps&algorithm=prts&step=4", ".candidates"],
      ["steps&algorithm=nessah&step=30", ".tree"],
      ["papers&paper=hurink-knust", ".correction"],
      ["experiments&table=lancia-3", ".report"],
      ["generate", ".setup-form"],
      ["hand", ".differences"],
      ["classroom", ".map"],
      ["lesson&name=hamiltonian-path&step=2", ".proof .job"],
      ["lesson&name=3-partition-server&tab=sort", ".groups"],
      ["lesson&name=partition&tab=growth", ".level"],
      ["exercises", ".kinds"],
      ["sheet&item=design/gaps", ".blanks"],
      ["sheet&item=meet/partition", ".board .job"],
      ["teach&items=predict/lpt", ".link-row"],
      ["mark", ".text-box"],
    ]) {
      await user.visit(`#view=${address}`);
      await expect(page.locator(awaited).first()).toBeVisible();
      await inspect(address);
    }
    await user.visit();
    await user.button("Share").click();
    await page.getByText("Embed the chart").click();
    await expect(user.button("Enlarge the QR code")).toBeVisible();
    await expect(user.field("HTML to embed")).toBeVisible();
    await page.evaluate(axe.source);
    await inspect("ways to share");
    await page.goto(`${await user.field("Link").inputValue()}&view=embed`);
    await expect(page.locator(".embed .job").first()).toBeVisible();
    await inspect("embed");
  });
}
