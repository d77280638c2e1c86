import { readFile } from "node:fs/promises";
import { expect, test } from "./user.js";

test("the map leads to a lesson, whose input becomes a schedule and comes back", async ({ user, page, friend }) => {
  await user.visit("#view=classroom");
  await page.locator(".map").getByRole("link", { name: "One server, equal times" }).click();
  await user.field("Numbers").fill("2 9 4 7");
  await expect(page.locator(".answer").first()).toContainText(
    /Yes\..*makespan 44.*(2 \+ 9 and 4 \+ 7|4 \+ 7 and 2 \+ 9)/,
  );
  await expect(page.locator(".limit-label")).toHaveText("makespan = threshold 44");

  await page.locator(".items").getByRole("button", { name: "9" }).hover();
  await expect(page.locator('.job[data-mark="lit"]')).toHaveAttribute("aria-label", /^a2 on/);
  await user.job("a4").locator(".bar-label").first().hover();
  await expect(page.locator(".item.pointed")).toHaveText("7");

  await user.field("Numbers").blur();
  await user.press("ArrowRight", "PageDown", "ArrowRight");
  await expect(page.locator(".proof-step h3")).toHaveText("Yes ⇒ a schedule");
  await expect(page.locator(".proof-step math").first()).toBeVisible();
  await friend.visit(page.url());
  await expect(friend.page.locator("#position")).toHaveText("Step 4 of 11");
  await expect(friend.field("Numbers")).toHaveValue("2 9 4 7");
});

test("every lesson has every part, and all its formulas are typeset", async ({ user, page }) => {
  await user.visit("#view=lesson");
  const lessons = page.locator(".lessons a");
  await expect(lessons).toHaveCount(8);
  for (const lesson of await lessons.all()) {
    await lesson.click();
    await expect(page.locator(".lesson:not(.stale) #answer")).toHaveText("Yes.");
    await expect(page.locator(".proof math").first()).toBeVisible();
    while ((await page.locator(".proof-step h3").textContent()) !== "What follows") {
      await expect(page.locator(".temml-error, .formula:not(:has(math))")).toHaveCount(0);
      await user.press("ArrowRight");
    }
    await user.button("A no").click();
    await expect(page.locator("#answer")).toHaveText("No.");
    await user.anchor("Preconditions").click();
    await page.getByRole("button", { name: "Counterexample" }).first().click();
    await expect(page.locator(".flaw").first()).toContainText(/The direction .* fails/);
  }
});

test("input outside the preconditions is explained and repaired", async ({ user, page }) => {
  await user.visit("#view=lesson&name=3-partition-release&input=1+1+1+1+1+5");
  await expect(page.locator(".objection")).toContainText("strictly between B/4");
  await user.button("Repair it").click();
  await expect(page.locator("#answer")).toHaveText("No.");
});

test("a student sorts the numbers, and schedules them by hand", async ({ user, page }) => {
  await user.visit("#view=lesson&name=partition&input=1+2+3+4&tab=sort");
  await expect(page.locator(".answer").last()).toContainText("The makespan 7 is 2 too late. The sums are 3 and 7");
  await page.locator(".groups").getByRole("button", { name: "2" }).click();
  await page.locator(".groups").getByRole("button", { name: "4" }).click();
  await expect(page.locator(".answer").last()).toContainText("The makespan 5 meets the threshold");

  await user.anchor("By hand").click();
  for (const job of ["a1", "a4"]) {
    await user.field("Job to move").selectOption({ label: job });
    await user.button("Move to the machine below").click();
    await expect(user.job(job)).toHaveAttribute("aria-label", /on M2/);
  }
  await page.reload();
  await expect(page.locator(".answer").last()).toContainText("it gives 2 + 3 and 1 + 4");
  await user.anchor("Weak and strong").click();
  await expect(page.locator(".growth dd").last()).toHaveText("over 100,000");
});

test("a sheet goes from the teacher to a student and back", async ({ user, page, friend }) => {
  await user.visit("#view=teach");
  await page.getByText("Design a reduction").click();
  await user.button("Partition to two machines").click();
  await page.getByText("Predict a list rule").click();
  await user.button("Longest first (LPT)").click();
  await user.field("Title").fill("Week <b>3</b>");
  await user.anchor("Try or print it").click();
  await expect(page.getByRole("heading", { name: "Week <b>3</b>" })).toBeVisible();

  await friend.visit(page.url());
  await friend.field("Your name or number").fill("=Ada  Lovelace");
  await friend.button("Start").click();
  const design = friend.page.getByRole("region", { name: "1. Design" });
  const opens = /opens at time (\d)/.exec(await design.textContent())[1];
  await friend.field("For each number a, p").fill("a");
  await friend.field("Threshold").fill(`${opens} + ceil(A/2)`);
  await friend.press("Enter");
  await expect(design).toContainText("The smallest counterexample: 1 is a no-instance");
  await expect(design.locator(".job")).toHaveCount(1);
  await friend.field("Threshold").fill(`${opens} + A/2`);
  await friend.press("Enter");
  await expect(design).toContainText("no counterexample up to this size");
  await friend.page.reload();
  await expect(friend.page.locator("#score")).toHaveText("1 of 2 right");
  await friend.button("Hand in").click();
  const handIn = await friend.field("Your hand-in").inputValue();

  await user.anchor("Mark a class").click();
  await user.field("The hand-ins").fill([handIn, handIn, handIn.slice(0, -20)].join("\n"));
  await user.button("Mark them").click();
  await expect(page.locator("#summary")).toHaveText("3 hand-ins for “Week <b>3</b>”, 2 with a problem.");
  const [download] = await Promise.all([page.waitForEvent("download"), user.button("Marks as CSV").click()]);
  expect(await readFile(await download.path(), "utf8")).toMatch(
    /\n'=Ada {2}Lovelace,1,1,,,,1\n.*duplicate.*\n.*damaged/,
  );
  await page.getByRole("link", { name: "Ada" }).last().click();
  await expect(user.field("Threshold")).toHaveValue(`${opens} + A/2`);
});

test("a sheet prints with and without solutions", async ({ user, page }) => {
  await user.visit("#view=exercises");
  await page.getByRole("link", { name: "One server 6 exercises" }).click();
  await user.field("Your name or number").fill("7");
  await user.button("Start").click();
  await page.evaluate(() => {
    window.printed = [];
    window.print = () => window.printed.push(document.querySelectorAll(".solution").length);
  });
  await user.button("Print with solutions").click();
  await expect.poll(() => page.evaluate(() => window.printed)).toEqual([6]);
  await user.button("Print").click();
  await expect.poll(() => page.evaluate(() => window.printed)).toEqual([6, 0]);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
});
