/** Fills the attribute tables of nodes. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {securityContextOf} from '../../../2-parsing/dom/security.ts';
import {withoutNamespace} from '../../../2-parsing/dom/names.ts';
import type {Attribute, Binding} from '../../../2-parsing/template/ast.ts';
import {STAGES} from '../i18n/translation.ts';
import {lateNumber} from '../ir.ts';
import {checkSelector, refusal} from '../refusal.ts';
import type {AttributeTable} from './attribute-table.ts';
import type {ViewBuilder} from './builder.ts';
import {attributeTranslation} from './messages.ts';
import {trustedConstant} from './sanitizers.ts';

export const isNonBindable = (node: Attribute | Binding): boolean =>
  node.name === 'ngNonBindable' && (node.kind === 'attribute' || node.type === 'attribute');

export const isAnimationAttribute = ({name}: Attribute): boolean => name.startsWith('animate.');

/**
 * Adds the attributes that the runtime sets or matches against. The template that `*dir` makes
 * has no element to style, so its `class` and `style` stay `whole`.
 */
export function addStaticAttributes(
  builder: ViewBuilder,
  table: AttributeTable,
  tagName: string,
  attributes: readonly Attribute[],
  whole = false,
): void {
  for (let i = 0; i < attributes.length; i++) {
    const attribute = attributes[i];
    const {name, value, i18n} = attribute;
    if (isNonBindable(attribute) || isAnimationAttribute(attribute)) continue;
    if (name === 'ngProjectAs') {
      const location = builder.source.locate(attribute);
      if (i18n) throw refusal('boundProjectAs', location);
      checkSelector(value, location);
    }
    const isStyling = name === 'class' || name === 'style';
    if (isStyling && isRepeatedAfter(attributes, i)) continue;
    const translation = i18n && attributeTranslation(builder, i18n, STAGES.staticAttribute);
    if (!whole && table.setStyling(name, value)) continue;
    const {release} = builder.build;
    const context = securityContextOf(tagName, name, release);
    table.set(
      name,
      translation
        ? {
            kind: 'translated',
            translation,
            context: release.has.translationsSanitized ? context : 'none',
            tagName,
            attribute: withoutNamespace(name),
          }
        : trustedConstant(value, context),
    );
  }
}

function isRepeatedAfter(attributes: readonly Attribute[], index: number): boolean {
  for (let i = index + 1; i < attributes.length; i++) {
    if (attributes[i].name === attributes[index].name) return true;
  }
  return false;
}

/** The argument that leads the runtime to a finished table. */
export function tableIndex(builder: ViewBuilder, table: AttributeTable): js.Expression {
  if (table.isEmpty) return js.NULL;
  const index = lateNumber();
  builder.build.required.attributes.push({view: builder.view, table, index});
  return index;
}
