// The part of the address after #, which holds the query. A browser sends it to no server.

/**
 * The end is encoded too, since mail programs take punctuation there for the sentence's.
 * @param {string} panel
 * @param {string} query
 */
export function addressOf(panel, query) {
  const encoded = encodeURIComponent(query)
    .replace(/[!'()*]|\.$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/%2C(?!$)/g, ",");
  return query ? `#${panel}=${encoded}` : `#${panel}`;
}

/** The query is null if the link is damaged. */
export function readAddress() {
  const [panel] = location.hash.slice(1).split("=", 1);
  try {
    return { panel, query: decodeURIComponent(location.hash.slice(panel.length + 2)) };
  } catch {
    return { panel, query: null };
  }
}

/**
 * Makes the address, and the panel's tab, hold a query that is being run.
 * @param {string} panel
 * @param {string} query
 * @param {boolean} isDraft while it is typed, so that the next replaces it in the history
 */
export function record(panel, query, isDraft = false) {
  const address = addressOf(panel, query);
  document.getElementById(`${panel}-tab`)?.setAttribute("href", address);
  const now = readAddress();
  const isSame = now.panel === panel && now.query === query;
  if (isDraft && now.panel !== panel && location.hash) return;
  history[isSame || history.state === "draft" ? "replaceState" : "pushState"](
    isDraft ? "draft" : null,
    "",
    address,
  );
}
