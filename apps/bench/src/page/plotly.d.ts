declare module 'plotly.js-dist-min' {
  const Plotly: {
    newPlot(host: HTMLElement, traces: object[], layout: object): Promise<unknown>;
    relayout(host: HTMLElement, change: object): Promise<unknown>;
  };
  export default Plotly;
}
