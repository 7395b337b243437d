import * as js from '../../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../../1-foundations/javascript/pool.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {ComponentMetadata} from '../../../3-analysis/metadata/model.ts';
import {encapsulateStyle} from '../../styles/encapsulate.ts';
import {namespaceVariables} from '../../styles/variables.ts';

/** The component's styles as the runtime takes them, without those that come out blank. */
export function compileStyles(
  {styles, encapsulation}: ComponentMetadata,
  pool: ConstantPool,
  release: Release,
): js.Expression[] {
  return styles
    .map((style) => namespaceVariables(style, release))
    .map((style) => (encapsulation === 'Emulated' ? encapsulateStyle(style, release) : style))
    .filter((style) => /\S/.test(style))
    .map((style) => sharedIfRepeated(style, pool));
}

/**
 * A style that a file uses twice moves to the pool. The node of its first use then becomes the
 * reference too, which a definition shows if it is printed after the file's last one is made.
 */
function sharedIfRepeated(style: string, pool: ConstantPool): js.Expression {
  const inPlace = js.literal(style);
  const firstUse = pool.intern(`style ${style}`, () => inPlace);
  return firstUse === inPlace ? inPlace : Object.assign(firstUse, pool.share(inPlace));
}
