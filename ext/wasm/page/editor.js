// The editor of SQL, by CodeMirror. It colours and completes the names of the function table.

import CodeMirror from "codemirror/lib/codemirror.js";
import "codemirror/addon/edit/matchbrackets.js";
import "codemirror/addon/hint/show-hint.js";
import "codemirror/mode/sql/sql.js";
import { functions } from "./reference.js";

const CLAUSES = ["SELECT", "FROM", "WHERE", "BETWEEN", "GROUP BY", "ORDER BY", "LIMIT", "DISTINCT"];

/**
 * @param {HTMLElement} parent
 * @param {() => void} run
 */
export function editorIn(parent, run) {
  const names = [
    ...new Set(functions.flatMap(({ name, column }) => [name, column || name])),
  ].sort();
  const mode = CodeMirror.resolveMode("text/x-sqlite");
  for (const name of names) mode.builtin[name] = true;

  function hint() {
    const to = editor.getCursor();
    const { string, start, type } = editor.getTokenAt(to);
    const typed = string.slice(0, to.ch - start).toLowerCase();
    if (type === "string" || type === "comment" || !/^[a-z]\w+$/.test(typed)) return null;
    const words = [...CLAUSES, "catalog", ...names];
    // A name that is whole needs no list, which would take the next Enter.
    const isWhole = words.some((word) => word.toLowerCase() === typed);
    const list = isWhole ? [] : words.filter((word) => word.toLowerCase().startsWith(typed));
    return { list, from: { line: to.line, ch: start }, to };
  }
  const complete = () => editor.showHint({ hint, completeSingle: false });
  const editor = CodeMirror(parent, {
    mode,
    lineWrapping: true,
    matchBrackets: true,
    screenReaderLabel: "SQL",
    // Tab leaves the editor, as it leaves any field.
    extraKeys: {
      Tab: false,
      "Shift-Tab": false,
      "Ctrl-Space": complete,
      "Ctrl-Enter": run,
      "Cmd-Enter": run,
    },
  });
  editor.on("inputRead", complete);
  return editor;
}
