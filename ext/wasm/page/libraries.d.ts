// What the page uses of its libraries, which the build takes from Debian's packages.

declare module "*.css";
declare module "codemirror/mode/sql/sql.js";
declare module "codemirror/addon/hint/show-hint.js";
declare module "codemirror/addon/edit/matchbrackets.js";

declare module "codemirror/lib/codemirror.js" {
  type Position = { line: number; ch: number };
  export interface Editor {
    getValue(): string;
    setValue(text: string): void;
    getCursor(): Position;
    getTokenAt(at: Position): { string: string; start: number; type: string | null };
    getWrapperElement(): HTMLElement;
    on(event: "inputRead", handler: () => void): void;
    refresh(): void;
    showHint(options: { hint: () => object | null; completeSingle: boolean }): void;
  }
  const CodeMirror: {
    (parent: HTMLElement, options: object): Editor;
    resolveMode(name: string): { builtin: Record<string, boolean> };
  };
  export default CodeMirror;
}

declare module "katex/katex.mjs" {
  const katex: { render(tex: string, into: Element, options: object): void };
  export default katex;
}

declare module "dagre/dist/dagre.min.js" {
  type Point = { x: number; y: number };
  type Size = { width: number; height: number };
  class Graph {
    setGraph(options: object): Graph;
    setNode(name: string, size: Size): void;
    setEdge(from: string, to: string, options: object): void;
    graph(): Size;
    node(name: string): Point & Size;
    edge(from: string, to: string): Point & { points: Point[] };
  }
  const dagre: { graphlib: { Graph: typeof Graph }; layout(graph: Graph): void };
  export default dagre;
}

declare module "chart.js/chart.mjs" {
  export const registerables: object[];
  export class Chart {
    constructor(canvas: HTMLCanvasElement, configuration: object);
    static register(...parts: object[]): void;
    destroy(): void;
  }
}
