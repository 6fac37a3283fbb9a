declare module 'virtual:hdf5-library' {
  /** Starts a new instance of h5wasm. The build wraps the package so: see `embed-hdf5.ts`. */
  export function startHdf5(): typeof import('h5wasm');
}
