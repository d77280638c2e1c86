import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import loadHighs from "highs";
import { load } from "../../../dist/site/ganttlet.js";

const ganttlet = await load();
after(() => ganttlet.close());

const served = (s, p, more) => ({
  machines: 2,
  servers: 1,
  objective: "total-completion",
  jobs: s.map((setup, j) => ({ s: setup, p: p[j] })),
  ...more,
});

function* permutations(items) {
  if (items.length === 0) {
    yield [];
  }
  for (const [i, first] of items.entries()) {
    for (const rest of permutations(items.toSpliced(i, 1))) {
      yield [first, ...rest];
    }
  }
}

/** The best over all lists, with each job on the first free machine, or with the machines in turn. */
function bruteForce({ machines, servers, jobs }, inTurn) {
  const values = [...permutations(jobs)].map((list) => {
    const free = Array(machines).fill(0);
    let [server, sum] = [0, 0];
    for (const [i, { s, p }] of list.entries()) {
      const k = inTurn ? i % machines : free.indexOf(Math.min(...free));
      const waits = inTurn || (servers > 0 && s > 0);
      const begin = waits ? Math.max(free[k], server) : free[k];
      server = waits ? begin + (servers > 0 ? s : 0) : server;
      free[k] = begin + s + p;
      sum += free[k];
    }
    return sum;
  });
  return Math.min(...values);
}

function* draws(count) {
  let state = 1;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  for (let i = 0; i < count; i++) {
    const [length, largest, least] = [2 + below(4), [3, 8, 100][below(3)], below(2)];
    const times = () => Array.from({ length }, () => least + below(largest));
    yield served(times(), times(), { machines: [2, 2, 2, 1, 3][below(5)], servers: Math.min(1, below(6)) });
  }
}

test("HiGHS solves M1 to the optimum, and M2 to the best schedule in turn", async () => {
  let [searched, missed] = [0, 0];
  for (const instance of draws(Number(process.env.MILP_DRAWS ?? 60))) {
    const [optimum, name] = [bruteForce(instance, false), JSON.stringify(instance)];
    const m1 = await ganttlet.solve(instance, { algorithm: "milp-m1", time: 600 });
    assert.deepEqual([m1.status, m1.value, m1.final], ["optimal", optimum, true], name);
    const m2 = await ganttlet.solve(instance, { algorithm: "milp-m2", time: 600 });
    assert.deepEqual([m2.value, m2.final], [bruteForce(instance, true), true], name);
    assert.ok(m2.bound <= optimum, name);
    searched += m1.counts ? 1 : 0;
    missed += m2.value > optimum ? 1 : 0;
  }
  assert.ok(searched >= 15 && missed >= 3, `${searched} needed HiGHS, and M2 missed on ${missed}`);
});

test("the models give the known values, and M2 claims no proof", async () => {
  for (const [instance, m1, m2] of [
    [served([2, 2, 1, 2, 1], [4, 3, 5, 4, 2]), 45, 45],
    [served([1, 3, 3], [5, 1, 1]), 20, 21],
    [served([0.001, 0.003, 0.003], [0.005, 0.001, 0.001]), 0.02, 0.021],
    [served([0, 0, 2, 2], [1, 1, 1, 1]), 11, 12],
    [served([0, 0, 0, 2, 2], [1, 1, 1, 1, 1]), 14, 14],
  ]) {
    const exact = await ganttlet.solve(instance, { algorithm: "milp-m1", time: 600 });
    const inTurn = await ganttlet.solve(instance, { algorithm: "milp-m2", time: 600 });
    assert.deepEqual([exact.status, exact.value, inTurn.status, inTurn.value], ["optimal", m1, "feasible", m2]);
    assert.match(inTurn.notes[0], /proves nothing/);
  }
});

test("a bound from floating point is not trusted on long numbers", async () => {
  const instance = served([1000001, 3000000, 3000000], [5000000, 1000000, 1000000]);
  const result = await ganttlet.solve(instance, { algorithm: "milp-m1", time: 600 });
  assert.deepEqual([result.status, result.bound], ["feasible", 19000003]);
  assert.match(result.notes[0], /floating point/);
});

test("an LP file has the instance's own objective, whatever the names", async () => {
  const highs = await loadHighs();
  const instance = served([0.5, 1.5, 1.5], [2.5, 0.5, 0.5]);
  instance.jobs = instance.jobs.map((job, j) => ({ ...job, w: 3, name: ["a\nEnd", "x >= 9", "\\é"][j] }));
  const objective = async (algorithm) =>
    highs.solve(await ganttlet.lp(instance, algorithm), { output_flag: false }).ObjectiveValue.toFixed(3);
  assert.deepEqual([await objective("milp-m1"), await objective("milp-m2")], ["30.000", "31.500"]);
});

test("HiGHS reports its progress, stops when asked, and works again afterwards", async () => {
  const instance = await ganttlet.generate("hasani", { jobs: 14 });
  const control = new AbortController();
  const onProgress = ({ counts }) => counts && control.abort();
  const result = await ganttlet.solve(instance, {
    algorithm: "milp-m1",
    time: 600,
    onProgress,
    signal: control.signal,
  });
  assert.deepEqual([result.status, result.final], ["feasible", false]);
  assert.deepEqual(await ganttlet.check(instance, result), { value: result.value, violations: [] });
  const failing = ({ counts }) => assert.ok(!counts, "mine");
  await assert.rejects(ganttlet.solve(instance, { algorithm: "milp-m1", time: 600, onProgress: failing }), /mine/);
  assert.equal((await ganttlet.solve(instance, { algorithm: "milp-m1", time: 0.3 })).final, false);
  assert.equal((await ganttlet.solve(served([1, 3, 3], [5, 1, 1]), { algorithm: "milp-m2", time: 600 })).value, 21);
});

const command = (...args) =>
  execFileSync(fileURLToPath(new URL("../../../dist/bin/ganttlet", import.meta.url)), args, { encoding: "utf8" });

test("generators and experiments give what the command line gives", async () => {
  for (const { name } of await ganttlet.generators()) {
    assert.equal(
      await ganttlet.generate(name, { jobs: 30, seed: 7 }),
      command("generate", name, "--jobs=30", "--seed=7"),
    );
  }
  for (const id of ["hasani-1", "lancia-2"]) {
    const report = await ganttlet.experiment(id, { instances: 1, nodes: 50, seed: 3, threads: 2 });
    assert.equal(report.csv, command("experiment", id, "--instances=1", "--nodes=50", "--seed=3", "--csv"));
  }
});

test("an experiment can be stopped, and fills the columns of HiGHS when asked to", async () => {
  const control = new AbortController();
  const onProgress = ({ done }) => done > 0 && control.abort();
  const report = await ganttlet.experiment("hasani-1", { highs: 0.2, onProgress, signal: control.signal });
  assert.ok(report.done < report.total);
  assert.ok(report.rows[0].cells.every(({ ours }) => ours >= 1));
});

test("an algorithm that does not apply says why", async () => {
  const instance = { machines: 2, jobs: [{ p: 1, r: 1 }] };
  await assert.rejects(ganttlet.solve(instance, { algorithm: "herrmann-lee" }), /does not apply.*release times/);
  assert.match((await ganttlet.survey(instance)).find(({ name }) => name === "nessah").whyNot, /completion time/);
});
