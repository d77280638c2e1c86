/**
 * The name of a release's cache, and of the lock that a tab holds while it runs on that release.
 * Several sites can share an origin, so it has the whole address.
 * @param {string} folder the address of the release's folder
 */
export const releaseKey = (folder) => `ganttlet ${folder}`;
