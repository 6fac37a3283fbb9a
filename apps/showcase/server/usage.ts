export const USAGE = `Usage: npm start -- [FILE... [OPTION]... -y FIELD]...

A FILE is any that Graticule reads, a dirfile or a saved workspace, and is followed as it grows.
A FIELD is a name, or a position from 1. Options are read in order, and hold for all that follows.

What to draw, from each of the files just named
  -y FIELD    a curve
  -p FIELD    its power spectrum
  -h FIELD    its histogram
  -z FIELD    the image of a matrix

Which data
  -x FIELD    the x of curves (default: INDEX, the frame number)
  -e FIELD    the error bars of the next curve
  -f N        the first frame, from 0; -1 or "end" counts -n back from the end
  -n N        the number of frames; -1 or "end" reads to the end
  -s N        one sample in N frames
  -a          the mean of those frames, in place of the first
  -r RATE     the sample rate of spectra, in Hz (default: from x)

Where
  -P NAME     in the plot of this name
  -A          each in a plot of its own (the default)
  -T NAME     in the tab of this name
  -m N        the tab's plots in N columns

How
  -l, -d, -b  lines (the default), points or bars
  --xlabel TEXT, --ylabel TEXT, --xlabelauto, --ylabelauto
  --showLegend, --hideLegend, --autoLegend

Text files, where the guess is wrong; lines count from 1
  --asciiDataStart LINE
  --asciiFieldNames LINE, --asciiNoFieldNames
  --asciiReadUnits LINE, --asciiNoUnits
  --asciiDelim CHARACTER, --asciiSpaceDelim
  --asciiFixedWidth N, --asciiNoFixedWidth
  --asciiDecimalComma, --asciiDecimalDot

Other
  --png FILE, --svg FILE       write the figure and exit; several tabs give FILE_1, FILE_2, …
  --pngWidth N, --pngHeight N  the size of either (default: 1280 by 800)
  --plugin FILE                load a module's plugins; may be repeated
  --port N                     the port on 127.0.0.1 (default: 4173, or any free one)
  --help

Examples
  npm start -- gyrodata.dat -f 0 -n 1000 -y 2
  npm start -- a.csv b.csv -x time -f end -n 5000 -y voltage -p voltage
  npm start -- scan.dat -x 1 -e 3 -d -y 2 --svg scan.svg`;
