import * as components from 'graticule/components';
import * as core from 'graticule/core';
import * as hooks from 'graticule/hooks';
import * as react from 'react';
import { LiveEditor, LiveError, LivePreview, LiveProvider } from 'react-live';
import { EDITABLE_MODULES, type EditableModule, isEditableModule } from './editable-modules';
import { EDITOR_THEME } from './editor-theme';

const MODULES: Record<EditableModule, object> = {
  'graticule/components': components,
  'graticule/core': core,
  'graticule/hooks': hooks,
  react,
};

function requireModule(name: string): object {
  if (isEditableModule(name)) return MODULES[name];
  throw new Error(`"${name}" cannot be imported here. Use ${EDITABLE_MODULES.join(', ')}.`);
}

// react-live compiles a module to CommonJS, and shows what the code gives to `render`.
function createScope(): Record<string, unknown> {
  return { require: requireModule, exports: {} };
}

function renderDefaultExport(code: string): string {
  return `${code}\n;render(exports.default);`;
}

/** Runs an example's code again at each edit. */
export default function ExampleEditor({ code }: { code: string }): react.ReactElement {
  const [scope] = react.useState(createScope);
  return (
    <LiveProvider
      code={code}
      scope={scope}
      transformCode={renderDefaultExport}
      theme={EDITOR_THEME}
      noInline
    >
      <div className="example-stage rp-not-doc">
        <LivePreview />
        <LiveError className="example-error" role="alert" />
      </div>
      <div className="example-code rp-not-doc" role="group" aria-label="The example's code">
        <LiveEditor className="example-editor" tabMode="focus" />
      </div>
    </LiveProvider>
  );
}
