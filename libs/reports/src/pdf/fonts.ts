import { existsSync } from 'node:fs';
import { join } from 'node:path';

export interface Font {
  file: string;
  /** Which of a collection's fonts, by its PostScript name. */
  face?: string;
}

export const REGULAR: Font = { file: require.resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf') };
export const BOLD: Font = { file: require.resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf') };

const WINDOWS_FONTS = join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts');

/** Fonts with Chinese, Japanese and Korean are too large to ship, so names in them use the machine's. */
const FALLBACKS: Font[] = [
  { file: '/usr/share/fonts/truetype/wqy/wqy-microhei.ttc', face: 'WenQuanYiMicroHei' },
  { file: '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc', face: 'NotoSansCJKsc-Regular' },
  { file: '/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf' },
  { file: '/System/Library/Fonts/Supplemental/Arial Unicode.ttf' },
  { file: join(WINDOWS_FONTS, 'msyh.ttc'), face: 'MicrosoftYaHei' },
  { file: join(WINDOWS_FONTS, 'malgun.ttf') },
];

export function installedFallbacks(): Font[] {
  return FALLBACKS.filter(({ file }) => existsSync(file));
}
