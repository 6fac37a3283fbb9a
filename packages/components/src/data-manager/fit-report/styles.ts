export const FIT_REPORT_CSS = `
.graticule-fit-report p { margin: 0; }
.graticule-fit-report > :is(.graticule-problem, .graticule-fit-warning) { padding: 2px 8px; border-inline-start: 3px solid; }
.graticule-fit-warning { color: var(--graticule-ui-warning); overflow-wrap: anywhere; }
.graticule-fit-tables { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 12px 24px; }
.graticule-fit-tables > * { flex: 1 1 auto; max-width: 100%; }
.graticule-fit-tables table { margin: 0; border-collapse: collapse; font: inherit; color: inherit; font-variant-numeric: tabular-nums; }
.graticule-fit-tables caption { padding-bottom: 3px; font-weight: 600; text-align: start; white-space: nowrap; }
.graticule-fit-tables tr { border-top: 1px solid var(--graticule-ui-rule); }
.graticule-fit-tables :is(th, td) { padding: 3px 0 3px 12px; font-weight: 400; text-align: end; white-space: nowrap; }
.graticule-fit-tables th { color: var(--graticule-ui-muted); }
.graticule-fit-tables th[scope='row'] { padding-inline-start: 0; text-align: start; }
.graticule-fit-correlations { overflow-x: auto; }
.graticule-fit-correlations > table { width: 100%; }
.graticule-fit-footer { display: flex; align-items: center; gap: 8px; }
.graticule-fit-footer > :first-child { flex: 1; }`;
