// Opens the link in the address bar, and keeps the address bar true to the work.

import { core } from "../core.js";
import { dismiss, notify, notifyError, state, subscribe } from "../store.js";
import { freshWork, openWork, snapshot } from "./history.js";

let opening = 0;

function syncAddress() {
  const wanted = state.work.link ?? "";
  if (opening === 0 && location.hash !== wanted) {
    history.replaceState(null, "", location.pathname + location.search + wanted);
  }
}

/**
 * Opens the address's fragment, if it has one. A bad link changes nothing.
 * @param {import("../types.js").Work | null} earlier the work that the link takes the place of
 * @returns {Promise<boolean>} whether it opened
 */
export async function openAddress(earlier) {
  const link = location.hash;
  if (link === "" || link === state.work.link) {
    return false;
  }
  opening++;
  try {
    const { text, settings, schedule, violations } = await core.open(link);
    if (earlier && !state.work.opening) {
      openWork(earlier); // so that undo leads back to it
    }
    openWork({ ...freshWork(text), settings, schedule, link });
    dismiss("link", "opened");
    if (violations.length > 0) {
      notifyError("link", "The link's schedule breaks a rule, so the instance is solved anew", violations[0].message);
    } else if (earlier?.id) {
      const action = { label: "Back to it", run: () => openWork(earlier) };
      notify({ topic: "opened", text: "You opened a link. Your own work is kept under Open.", action });
    }
    return true;
  } catch (error) {
    notifyError("link", "This link could not be opened, and your work is unchanged", error);
    return false;
  } finally {
    opening--;
  }
}

export function followAddress() {
  let known = state.work;
  subscribe(() => {
    if (state.work !== known) {
      known = state.work;
      syncAddress();
      if (!known.link) {
        dismiss("opened", "link");
      }
    }
  });
  addEventListener("hashchange", async () => {
    await openAddress(snapshot());
    syncAddress();
  });
  syncAddress();
}
