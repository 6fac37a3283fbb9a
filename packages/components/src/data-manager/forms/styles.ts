export const FORMS_CSS = `
.graticule-form > .graticule-buttons { margin-top: 4px; }
.graticule-form fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
.graticule-form legend { margin-bottom: 3px; padding: 0; }
.graticule-form .graticule-fields { grid-template-columns: repeat(auto-fill, minmax(min(150px, 100%), 1fr)); }
.graticule-row { display: flex; align-items: flex-start; gap: 6px; }
.graticule-row > :not(button) { flex: 1; min-width: 0; }
.graticule-parameters { width: 100%; border-spacing: 4px 3px; }
.graticule-parameters th { padding: 0 6px 0 0; font-weight: 500; text-align: start; }
.graticule-parameters td { padding: 0; }
.graticule-form .graticule-fields > .graticule-field:has(> .graticule-check) { align-self: end; padding-bottom: 2px; }`;
