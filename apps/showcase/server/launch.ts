/** A file named on the command line, as the page learns of it from `/launch.json`. */
export interface LaunchFile {
  name: string;
  url: string;
  x: string | undefined;
  y: string[];
}
