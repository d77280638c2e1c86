import { expect, test } from "./user.js";

const ticks = (user) => user.chart.locator(".tick-label");

test("details come on hover and on focus", async ({ user, page }) => {
  await user.visit();
  await user.open("Lancia");
  await user.seesOptimal(34);
  await user.job("J7").locator(".processing").hover({ force: true });
  await expect(page.locator(".tooltip")).toHaveText(
    /J7 on M2\s+Released at 29\s+Runs from 29 to 33 \(4\)\s+Tail of 1, until 34/,
  );
  await page.mouse.move(0, 0);
  await expect(page.locator(".tooltip")).toBeHidden();
  await page.locator(".chart").focus();
  await user.press("ArrowRight");
  await expect(page.locator(".tooltip")).toContainText("on M1");
  await user.press("ArrowDown", "+");
  await expect(ticks(user).first()).not.toHaveText("0");
  await expect(page.locator(".chart :focus")).toHaveCount(1);
});

test("a job has one colour in the editor, the chart and the table", async ({ user, page }) => {
  await user.visit();
  await user.seesOptimal(11);
  const style = (locator, property) => locator.evaluate((element, name) => getComputedStyle(element)[name], property);
  const colours = new Set();
  for (let job = 1; job <= 7; job++) {
    const fill = await style(user.job(`J${job}`).locator(".processing"), "fill");
    expect(await style(page.locator(".editor .swatch").nth(job - 1), "backgroundColor")).toBe(fill);
    expect(
      await style(page.locator(".schedule th", { hasText: `J${job}` }).locator(".swatch"), "backgroundColor"),
    ).toBe(fill);
    colours.add(fill);
  }
  expect(colours.size).toBe(7);
});

test("the chart zooms and pans, and the download is always the whole of it", async ({ user, page }) => {
  await user.visit();
  await user.seesOptimal(11);
  await user.button("Zoom in").click();
  await expect(ticks(user).first()).toHaveText("3");
  const { x, y } = await page.locator(".chart").boundingBox();
  await page.mouse.move(x + 700, y + 60);
  await page.mouse.down();
  await page.mouse.move(x + 100, y + 60, { steps: 5 });
  await page.mouse.up();
  await expect(ticks(user).last()).toHaveText("11");

  const svg = `${await user.exported("Chart as SVG")}`;
  expect(svg.match(/class="processing"/g)).toHaveLength(7 + 1); // and one in the key

  await user.button("Show all").click();
  await expect(ticks(user).first()).toHaveText("0");
  await page.mouse.move(x + 700, y + 60);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await expect(ticks(user).first()).not.toHaveText("0");
});
