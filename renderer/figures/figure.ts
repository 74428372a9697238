import { type ChartOption, init } from './echarts';
import { type Canvas, PAPER } from './theme';

/** In pixels. Across a page or two columns of a paper, its lettering is about 8 points. */
export const PAGE_WIDTH = 720;

/** A chart that the window, a report and an exported file all draw from the one description. */
export interface Figure {
  /** Fit for a file's name, as in `speedup`. */
  name: string;
  title: string;
  option(canvas: Canvas): ChartOption;
  /** On paper, where nothing scrolls. */
  height(width: number): number;
  /** What it needs on paper, if not `PAGE_WIDTH`. */
  width?: number;
}

export function sizeOf(figure: Figure): { width: number; height: number } {
  const width = figure.width ?? PAGE_WIDTH;
  return { width, height: figure.height(width) };
}

/** XML cannot hold most control characters, even escaped. */
export function validInXml(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, '\uFFFD');
}

/** On white, with textures that tell its colours apart in grey. */
export function figureSvg(figure: Figure): string {
  const size = sizeOf(figure);
  const chart = init(null, null, { renderer: 'svg', ssr: true, ...size });
  try {
    const option = figure.option({ theme: PAPER, width: size.width });
    chart.setOption({ ...option, animation: false, backgroundColor: PAPER.surface });
    return validInXml(chart.renderToSVGString());
  } finally {
    chart.dispose();
  }
}
