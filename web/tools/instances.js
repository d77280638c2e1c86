// Seeded instances for the tests and the benchmark.

/**
 * A shop with a server, releases and families, too large to be proved: the solver uses all of its time.
 * @param {number} count of jobs
 * @returns {import("../ganttlet.js").Instance}
 */
export function busyShop(count, seed = 1) {
  let state = seed;
  /** @param {number} most */
  const draw = (most) => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % most);
  };
  const families = ["red", "green", "blue", "white"];
  return {
    name: `${count} orders`,
    machines: 4,
    servers: 1,
    objective: "total-completion",
    jobs: Array.from({ length: count }, () => ({
      s: draw(8),
      p: 10 + draw(70),
      r: draw(5 * count),
      w: draw(5),
      family: families[draw(4) - 1],
    })),
    familySetups: Object.fromEntries(
      families.map((from) => [from, Object.fromEntries(families.map((to) => [to, from === to ? 0 : 5 + draw(20)]))]),
    ),
  };
}

/** @param {unknown} instance */
export const fragmentOf = (instance) => `#json=${encodeURIComponent(JSON.stringify(instance))}`;
