// Connects the parts of the page, none of which knows another.

import { Analysis } from "./core/analysis.js";
import { byId } from "./core/dom.js";
import { Lane } from "./core/lane.js";
import { ask } from "./core/protocol.js";
import { Shelf } from "./documents/shelf.js";
import { Editor } from "./editor/editor.js";
import { GrammarPane } from "./panes/grammar.js";
import { Inputs } from "./panes/inputs.js";
import { ProblemsPane } from "./panes/problems.js";
import { ResultPane } from "./panes/result.js";
import { SyntaxPanes } from "./panes/syntax.js";
import { makeSplitter } from "./widgets/splitter.js";
import { Tabs } from "./widgets/tabs.js";

const editor = new Editor(byId("editor"), {
  edited() {
    shelf.edited(editor.state);
    syntax.outdate();
    analysis.textChanged();
  },
  moved(range) {
    byId("cursor").textContent = editor.position(range.from);
    syntax.follow(range);
  },
});

const tabs = new Tabs(byId("tabs"));
const grammar = new GrammarPane(byId("grammar"), () => tabs.show("grammar"));
const syntax = new SyntaxPanes(editor, grammar);
const problems = new ProblemsPane(byId("problems"), byId("verdict"), editor);
const result = new ResultPane(byId("views"), byId("result-notice"), editor);
const inputs = new Inputs(byId("inputs"), () => analysis.inputsChanged());

const analysis = new Analysis({
  draft: () => shelf.draft(),
  inputs: () => inputs.values,
  parsed: (parse) => syntax.showParse(parse),
  checked(findings) {
    editor.showFindings(findings);
    problems.show(findings);
    syntax.showNames(findings.names);
    if (findings.errors > 0) result.suspend();
  },
  ran: (outcome) => result.show(outcome),
});

const shelf = new Shelf({
  opened(entry, guide) {
    [syntax, problems, result].forEach((pane) => pane.clear());
    grammar.show(guide.rules);
    inputs.show(guide.inputs, entry.inputs);
    editor.open(entry);
    analysis.restart();
  },
  replaced: (text) => editor.replace(text),
  includesChanged: () => analysis.textChanged(),
});

document.querySelectorAll(".splitter").forEach((it) => makeSplitter(/** @type {HTMLElement} */ (it)));
new Lane().request(
  (signal) => ask("session", {}, signal),
  (session) => shelf.start(session),
);
