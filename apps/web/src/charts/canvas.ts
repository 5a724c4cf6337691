import { saveFile } from '../ui';
import { cssColour, type Colour } from './plot-model';

const resolved = new Map<string, string>();

/** A canvas knows nothing of style variables, so it needs the present theme's own colour. */
export function canvasColour(colour: Colour | 'line' | 'panel'): string {
  const key = `${document.documentElement.dataset.theme} ${colour}`;
  if (!resolved.has(key)) {
    const probe = document.body.appendChild(document.createElement('span'));
    probe.style.color = cssColour(colour);
    resolved.set(key, getComputedStyle(probe).color);
    probe.remove();
  }
  return resolved.get(key)!;
}

export function canvasFont(pixels: number, weight = 400): string {
  return `${weight} ${pixels}px ${getComputedStyle(document.body).fontFamily}`;
}

export interface LegendEntry {
  label: string;
  colour: Colour;
  reading: string;
}

interface Picture {
  layers: HTMLCanvasElement[];
  width: number;
  height: number;
}

const MARGIN = 16;
const LINE = 20;

/** Saves a chart as PNG, under its title and above its legend. */
export function saveChart(
  title: string,
  { layers, width, height }: Picture,
  legend: readonly LegendEntry[],
): void {
  const sharpness = layers[0].width / width;
  const canvas = document.createElement('canvas');
  canvas.width = sharpness * (width + 2 * MARGIN);
  canvas.height = sharpness * (height + 2 * MARGIN + LINE * (legend.length + 1));
  const context = canvas.getContext('2d')!;
  context.fillStyle = canvasColour('panel');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(sharpness, sharpness);
  context.translate(MARGIN, MARGIN);
  for (const layer of layers) context.drawImage(layer, 0, LINE, width, height);
  context.textBaseline = 'top';
  context.fillStyle = canvasColour('ink');
  context.font = canvasFont(14, 700);
  context.fillText(title, 0, 0, width);
  context.font = canvasFont(12);
  legend.forEach(({ label, colour, reading }, i) => {
    const y = height + LINE * (i + 1) + 6;
    context.fillStyle = canvasColour(colour);
    context.fillRect(0, y + 4, 14, 3);
    context.fillStyle = canvasColour('ink');
    context.fillText(`${label}: ${reading}`, 20, y, width - 20);
  });
  canvas.toBlob((png) => png && saveFile(`${title}.png`, png));
}
