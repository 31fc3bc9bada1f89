import type { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';

export const PDF_TYPE = 'application/pdf';

interface Labelled {
  label: string;
  value: string;
}

interface Party {
  name: string;
  lines: string[];
}

/** An invoice, a receipt or their like, with every figure already written out. */
export interface Paper {
  title: string;
  number: string;
  seller: Party;
  buyerHeading: string;
  buyer: Party;
  facts: Labelled[];
  /** The headings of each row's `figures`. */
  columns: string[];
  rows: { text: string; detail: string; figures: string[] }[];
  subtotals: Labelled[];
  total: Labelled;
  notes: string[];
  footer: string;
}

/** Noto Sans itself has Latin, Greek, Cyrillic and Devanagari. Each of these has a font package of its own. */
const SCRIPTS = [
  'Arabic',
  'Bengali',

  'Gujarati',
  'Gurmukhi',
  'Kannada',
  'Malayalam',
  'Oriya',
  'Tamil',
  'Telugu',
];

const FAMILIES = ['Noto Sans', ...SCRIPTS.map((script) => `Noto Sans ${script}`)];

const FONTS = FAMILIES.flatMap((family) =>
  ['400Regular', '600SemiBold'].map(
    (weight) =>
      `${family.toLowerCase().replaceAll(' ', '-')}/${weight}/${family.replaceAll(' ', '')}_${weight}.ttf`,
  ),
);

const CACHED_RENDERS = 10;

let typesetter: { compiler: NodeCompiler; template: string } | undefined;

function loadTypesetter(): NonNullable<typeof typesetter> {
  // Reached this way, the native compiler, the fonts and the template stay out of the apps' bundles.
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  const typst: { NodeCompiler: typeof NodeCompiler } = load('@myriaddreamin/typst-ts-node-compiler');
  const fontBlobs = FONTS.map((font) => readFileSync(load.resolve(`@expo-google-fonts/${font}`)));
  return {
    compiler: typst.NodeCompiler.create({ fontArgs: [{ fontBlobs }] }),
    template: readFileSync(load.resolve('./paper.typ'), 'utf8'),
  };
}

/** The data goes in as JSON and never into the template's source, so people's text stays text. */
export function renderPaper(paper: Paper): Buffer {
  typesetter ??= loadTypesetter();
  const { compiler, template } = typesetter;
  const pdf = compiler.pdf({
    mainFileContent: template,
    inputs: { paper: JSON.stringify(paper), fonts: JSON.stringify(FAMILIES) },
  });
  compiler.evictCache(CACHED_RENDERS);
  return pdf;
}
