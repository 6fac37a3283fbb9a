const RULE = /^\*\*\*\n\n/gm;
/** A table of parameters with no descriptions says no more than the signature above it. */
const BARE_PARAMETERS = /^#+ Parameters\n\n\| Parameter \| Type \|\n(\|.*\n)+\n?/gm;
/** Likewise a returned type with nothing after it. */
const BARE_RETURNS = /^#+ Returns\n\n.+\n(\n(?=#)|(?![^]))/gm;
/** Inherited members are listed in place, and most of the bases are not exported. */
const LINEAGE =
  /^#+ (Extends|Extended by|Inherited from|Overrides|Implementation of)\n\n(.+\n)+\n?/gm;
const SIGNATURE_LABEL = /^#+ (([GS]et|Call) Signature|Constructors)\n\n/gm;
/** A destructured parameter has no name of its own. */
const UNNAMED_PROPS = /`__namedParameters`(?=: \[`\w+Props`)/g;
const UNNAMED_OPTIONS = '`__namedParameters';
/** What the build of the declarations calls React's namespace. */
const REACT_NAMESPACE = '_$react.';
/** Headings that name a part of an entry, and not a member, would flood the outline and the search. */
const PART_HEADING = /^#{4,} (?!.*\{#)(.+)$/gm;

/** Shortens a page that TypeDoc wrote, and gives it its title. */
export function tidyPage(markdown: string, title: string): string {
  return markdown
    .replace(/^# .*/, `# Reference: ${title}`)
    .replace(RULE, '')
    .replace(LINEAGE, '')
    .replace(BARE_PARAMETERS, '')
    .replace(BARE_RETURNS, '')
    .replace(SIGNATURE_LABEL, '')
    .replace(UNNAMED_PROPS, '`props`')
    .replaceAll(UNNAMED_OPTIONS, '`options')
    .replaceAll(REACT_NAMESPACE, '')
    .replace(PART_HEADING, '**$1**');
}
