import { build } from 'esbuild';

/** A minified script that holds some exports of the built package, and puts them in a variable `cortado`. */
export async function bundleOf(names: string, from = 'cortado'): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from '${from}';`, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'iife',
    globalName: 'cortado',
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}
