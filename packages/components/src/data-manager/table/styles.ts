import { ROW_HEIGHT } from './use-row-window';

export const TABLE_CSS = `
:where(.graticule-table) { display: flex; flex-direction: column; gap: 6px; width: 100%; height: 100%; min-width: 0; }
.graticule-cells {
  flex: 1 1 auto;
  min-height: ${2 * ROW_HEIGHT}px;
  contain: strict;
  contain-intrinsic-size: 240px ${12 * ROW_HEIGHT + 2}px;
  overflow: auto;
  overflow-anchor: none;
  border: 1px solid var(--graticule-ui-border);
  border-radius: 5px;
  column-gap: 1ch;
  direction: ltr;
  font-variant-numeric: tabular-nums;
  line-height: ${ROW_HEIGHT - 1}px;
  cursor: cell;
  -webkit-user-select: none;
  user-select: none;
}
.graticule-cells > * { min-width: 100%; }
.graticule-cells [role='rowgroup'] { position: sticky; top: 0; overflow-y: clip; }
.graticule-cells [role='row'] { position: relative; height: ${ROW_HEIGHT}px; border-bottom: 1px solid var(--graticule-ui-rule); }
.graticule-cells [role='row'] > * {
  position: absolute;
  top: 0;
  height: 100%;
  padding: 0 8px;
  overflow: hidden;
  text-align: right;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.graticule-cells [role='row']:first-child { font-weight: 600; background: var(--graticule-ui-hover); }
.graticule-cells [role='row']:first-child span { font-weight: 400; }
.graticule-cells [role='row'] > :first-child {
  position: sticky;
  left: 0;
  z-index: 1;
  font-weight: 400;
  color: var(--graticule-ui-muted);
  background: linear-gradient(var(--graticule-ui-hover) 0 0), linear-gradient(var(--graticule-ui-surface) 0 0), Canvas;
}
.graticule-cells [aria-selected='true'] { background: var(--graticule-ui-selected); }
.graticule-cells:focus [role='gridcell'][id] { outline: 2px solid var(--graticule-ui-accent); outline-offset: -2px; }
.graticule-table-footer { display: flex; align-items: center; gap: 8px; }
.graticule-table-footer > [role='status'] { flex: 1; }
.graticule-table-footer > .graticule-field { width: 110px; }
@media (forced-colors: active) {
  .graticule-cells [aria-selected='true'] { outline: 1px solid; }
}`;
