/** The reference compiler's template nodes, in the shape of ours. */
import * as ng from '@angular/compiler';
import {expressionOf} from './expressions.ts';
import {i18nOf, placeholdersOf, type Meta} from './messages.ts';

const BINDING_TYPES = {
  [ng.BindingType.Property]: 'property',
  [ng.BindingType.Attribute]: 'attribute',
  [ng.BindingType.Class]: 'class',
  [ng.BindingType.Style]: 'style',
  [ng.BindingType.LegacyAnimation]: 'legacyAnimation',
  [ng.BindingType.TwoWay]: 'twoWay',
  [ng.BindingType.Animation]: 'animation',
};
const LISTENER_TYPES = {
  [ng.ParsedEventType.Regular]: 'regular',
  [ng.ParsedEventType.LegacyAnimation]: 'legacyAnimation',
  [ng.ParsedEventType.TwoWay]: 'twoWay',
  [ng.ParsedEventType.Animation]: 'animation',
};

export function nodeOf(node: ng.TmplAstNode): object {
  return {...spanOf(node.sourceSpan), ...(leafOf(node) ?? tagOf(node) ?? blockOf(node))};
}

function spanOf({start, end}: ng.ParseSourceSpan): {start: number; end: number} {
  return {start: start.offset, end: end.offset};
}

function optional(ast: ng.AST | null): object | null {
  return ast && expressionOf(ast);
}

function leafOf(node: ng.TmplAstNode): object | null {
  if (node instanceof ng.TmplAstText) return {kind: 'text', text: node.value};
  if (node instanceof ng.TmplAstBoundText) {
    return {
      kind: 'boundText',
      value: expressionOf(node.value),
      placeholders: placeholdersOf(node.i18n),
    };
  }
  if (node instanceof ng.TmplAstIcu) {
    const [variables, values] = [node.vars, node.placeholders].map((texts) =>
      Object.entries(texts).map(([name, text]) => [name, leafOf(text)]),
    );
    return {kind: 'icu', message: i18nOf(node.i18n), variables, values};
  }
  if (!(node instanceof ng.TmplAstLetDeclaration)) return null;
  return {
    kind: 'let',
    name: node.name,
    nameSpan: spanOf(node.nameSpan),
    value: expressionOf(node.value),
  };
}

function attributeOf(node: ng.TmplAstTextAttribute | ng.TmplAstBoundAttribute): object {
  const common = {
    start: node.sourceSpan.start.offset,
    keySpan: node.keySpan && {start: node.keySpan.start.offset},
    i18n: i18nOf(node.i18n),
  };
  if (node instanceof ng.TmplAstTextAttribute)
    return {kind: 'attribute', ...common, name: node.name, value: node.value};
  const name = node.name.replace('%NS%', '');
  return {
    kind: 'binding',
    ...common,
    name,
    type: BINDING_TYPES[node.type],
    unit: node.unit,
    value: expressionOf(node.value),
  };
}

function listenerOf(node: ng.TmplAstBoundEvent): object {
  const {name, target, phase} = node;
  const spans = {...spanOf(node.sourceSpan), keySpan: spanOf(node.keySpan)};
  return {
    ...spans,
    type: LISTENER_TYPES[node.type],
    name,
    target,
    phase,
    handler: expressionOf(node.handler),
  };
}

function variableOf({name, value, sourceSpan}: ng.TmplAstVariable | ng.TmplAstReference): object {
  return {start: sourceSpan.start.offset, name, value};
}

interface Container {
  readonly children: ng.TmplAstNode[];
  readonly startSourceSpan: ng.ParseSourceSpan;
  readonly i18n?: Meta;
}

function containerOf(kind: string, {children, startSourceSpan, i18n}: Container): object {
  return {
    kind,
    openSpan: spanOf(startSourceSpan),
    children: children.flat().map(nodeOf),
    i18n: i18nOf(i18n),
  };
}

function tagOf(node: ng.TmplAstNode): object | null {
  if (node instanceof ng.TmplAstContent) {
    return {
      ...containerOf('projection', node),
      selector: node.selector,
      attributes: node.attributes.map(attributeOf),
    };
  }
  if (!(node instanceof ng.TmplAstElement || node instanceof ng.TmplAstTemplate)) return null;
  const tag = {
    closeSpan: node.endSourceSpan && spanOf(node.endSourceSpan),
    attributes: node.attributes.map(attributeOf),
    bindings: node.inputs.map(attributeOf),
    listeners: node.outputs.map(listenerOf),
    references: node.references.map(variableOf),
  };
  if (node instanceof ng.TmplAstElement)
    return {...containerOf('element', node), ...tag, name: node.name};
  const microsyntax = node.templateAttrs.length > 0 ? node.templateAttrs.map(attributeOf) : null;
  return {
    ...containerOf('template', node),
    ...tag,
    name: node.tagName,
    microsyntax,
    variables: node.variables.map(variableOf),
  };
}

function blockOf(node: ng.TmplAstNode): object {
  if (node instanceof ng.TmplAstIfBlock) {
    const branches = node.branches.map((branch) => ({
      ...containerOf('branch', branch),
      test: optional(branch.expression),
      alias: branch.expressionAlias && variableOf(branch.expressionAlias),
    }));
    return {kind: 'if', branches};
  }
  if (node instanceof ng.TmplAstForLoopBlock) {
    return {
      ...containerOf('for', node),
      item: variableOf(node.item),
      collection: expressionOf(node.expression),
      track: optional(node.trackBy),
      variables: node.contextVariables.map(variableOf),
      empty: node.empty && containerOf('empty', node.empty),
    };
  }
  if (node instanceof ng.TmplAstSwitchBlock) {
    const caseOf = ({expression}: {expression: ng.AST | null}): object => ({
      value: optional(expression),
    });
    const groups = node.groups.map((group) => ({
      ...containerOf('cases', group),
      cases: group.cases.map(caseOf),
    }));
    const exhaustive = node.exhaustiveCheck && caseOf(node.exhaustiveCheck);
    return {kind: 'switch', value: expressionOf(node.expression), groups, exhaustive};
  }
  if (node instanceof ng.TmplAstBoundaryBlock) {
    const handlers = node.errorBlocks.map((handler) => ({
      ...containerOf('handler', handler),
      test: optional(handler.expression),
      variables: handler.contextVariables.map(variableOf),
    }));
    return {...containerOf('boundary', node), handlers};
  }
  if (node instanceof ng.TmplAstContentBlock) {
    return {
      ...containerOf('content', node),
      name: {name: node.name},
      variables: node.variables.map(variableOf),
    };
  }
  return node instanceof ng.TmplAstDeferredBlock ? deferOf(node) : {kind: node.constructor.name};
}

function deferOf(node: ng.TmplAstDeferredBlock): object {
  const {placeholder, loading, error} = node;
  const phases = {
    load: node.triggers,
    prefetch: node.prefetchTriggers,
    hydrate: node.hydrateTriggers,
  };
  const triggers = Object.entries(phases).flatMap(([phase, byKind]) =>
    Object.entries(byKind).map(([kind, trigger]) => ({kind, phase, ...triggerOf(trigger)})),
  );
  return {
    ...containerOf('defer', node),
    name: node.definedName,
    triggers: triggers.sort((a, b) => a.start - b.start),
    placeholder: placeholder && {
      ...containerOf('placeholder', placeholder),
      minimum: placeholder.minimumTime,
    },
    loading: loading && {
      ...containerOf('loading', loading),
      after: loading.afterTime,
      minimum: loading.minimumTime,
    },
    error: error && containerOf('error', error),
  };
}

function triggerOf(trigger: ng.TmplAstDeferredTrigger): {start: number} {
  const own = Object.entries(trigger).filter(([key]) => /^(reference|delay|timeout)$/.test(key));
  return {
    ...spanOf(trigger.sourceSpan),
    ...Object.fromEntries(own),
    ...(trigger instanceof ng.TmplAstBoundDeferredTrigger && {test: expressionOf(trigger.value)}),
    ...(trigger instanceof ng.TmplAstViewportDeferredTrigger && {
      options: optional(trigger.options),
    }),
  };
}
