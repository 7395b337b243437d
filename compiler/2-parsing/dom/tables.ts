/**
 * The elements, properties and events that Angular accepts in a template without a schema. These
 * are Angular's choices rather than any one browser's; schema.spec.ts holds them to ngc's.
 * Each string is a list of words.
 */
import type {Capability} from '../../1-foundations/releases/capabilities.ts';

/** Properties of any element, HTML or not. */
export const CORE_PROPERTIES = `
  ariaActiveDescendantElement ariaAtomic ariaAutoComplete ariaBusy ariaChecked ariaColCount
  ariaColIndex ariaColIndexText ariaColSpan ariaControlsElements ariaCurrent
  ariaDescribedByElements ariaDescription ariaDetailsElements ariaDisabled
  ariaErrorMessageElements ariaExpanded ariaFlowToElements ariaHasPopup ariaHidden ariaInvalid
  ariaKeyShortcuts ariaLabel ariaLabelledByElements ariaLevel ariaLive ariaModal ariaMultiLine
  ariaMultiSelectable ariaOrientation ariaOwnsElements ariaPlaceholder ariaPosInSet ariaPressed
  ariaReadOnly ariaRelevant ariaRequired ariaRoleDescription ariaRowCount ariaRowIndex
  ariaRowIndexText ariaRowSpan ariaSelected ariaSetSize ariaSort ariaValueMax ariaValueMin
  ariaValueNow ariaValueText classList className elementTiming id innerHTML outerHTML part
  scrollLeft scrollTop slot textContent`;

/** What HTML adds to those. Angular grants them to SVG and MathML elements as well. */
export const GLOBAL_PROPERTIES = `
  accessKey autocapitalize autofocus contentEditable dir draggable enterKeyHint hidden inert
  innerText inputMode lang nonce outerText popover spellcheck style tabIndex title translate
  virtualKeyboardPolicy`;

/** Elements with no properties of their own, by the prefix of their names. */
export const PLAIN_ELEMENTS: Readonly<Record<string, string>> = {
  '': `
    abbr address article aside b bdi bdo blockquote cite code datalist dd dfn dt em figcaption
    figure footer head header hgroup i kbd main mark nav noscript picture q rb rp rt rtc ruby s
    samp search section selectedcontent small span strong sub summary sup template u unknown var
    wbr`,
  ':svg:': `
    a animate animatemotion animatetransform animation circle clippath componenttransferfunction
    cursor defs desc discard ellipse feblend fecolormatrix fecomponenttransfer fecomposite
    feconvolvematrix fediffuselighting fedisplacementmap fedistantlight fedropshadow feflood
    fefunca fefuncb fefuncg fefuncr fegaussianblur feimage femerge femergenode femorphology
    feoffset fepointlight fespecularlighting fespotlight fetile feturbulence filter foreignobject
    g geometry gradient graphics line lineargradient marker mask metadata mpath path pattern
    polygon polyline radialgradient rect set stop switch symbol text textcontent textpath
    textpositioning title tspan use`,
  ':math:': `
    maction math menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded mphantom
    mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover
    semantics`,
};

/** The other elements, and their own properties. */
export const OWN_PROPERTIES: Readonly<Record<string, string>> = {
  a: `
    charset coords download hash host hostname href hreflang name password pathname ping port
    protocol referrerPolicy rel relList rev search shape target text type username`,
  area: `
    alt coords download hash host hostname href noHref password pathname ping port protocol
    referrerPolicy rel relList search shape target username`,
  'audio media': `
    autoplay controls controlsList crossOrigin currentTime defaultMuted defaultPlaybackRate
    disableRemotePlayback loop muted playbackRate preload preservesPitch src srcObject volume`,
  base: 'href target',
  body: 'aLink background bgColor link text vLink',
  br: 'clear',
  button: `
    disabled formAction formEnctype formMethod formNoValidate formTarget name popoverTargetAction
    popoverTargetElement type value`,
  canvas: 'height width',
  'caption div h1 h2 h3 h4 h5 h6 legend p': 'align',
  'col colgroup': 'align ch chOff span vAlign width',
  content: 'select',
  data: 'value',
  'del ins': 'cite dateTime',
  details: 'open',
  dialog: 'open returnValue',
  'dir dl menu': 'compact',
  embed: 'align height name src type width',
  fieldset: 'disabled name',
  font: 'color face size',
  form: `
    acceptCharset action autocomplete encoding enctype method name noValidate target`,
  frame: `
    frameBorder longDesc marginHeight marginWidth name noResize scrolling src`,
  frameset: 'cols rows',
  geolocation: 'accuracymode autolocate watch',
  hr: 'align color noShade size width',
  html: 'version',
  iframe: `
    align allow allowFullscreen allowPaymentRequest credentialless csp frameBorder height loading
    longDesc marginHeight marginWidth name referrerPolicy sandbox scrolling src srcdoc width`,
  img: `
    align alt border crossOrigin decoding height hspace isMap loading longDesc lowsrc name
    referrerPolicy sizes src srcset useMap vspace width`,
  input: `
    accept align alt autocomplete checked defaultChecked defaultValue dirName disabled files
    formAction formEnctype formMethod formNoValidate formTarget height incremental indeterminate
    max maxLength min minLength multiple name pattern placeholder popoverTargetAction
    popoverTargetElement readOnly required selectionDirection selectionEnd selectionStart size
    src step type useMap value valueAsDate valueAsNumber width`,
  keygen: 'challenge disabled form keytype name',
  label: 'htmlFor',
  li: 'type value',
  link: `
    as charset crossOrigin disabled href hreflang imageSizes imageSrcset integrity media
    referrerPolicy rel relList rev sizes target type`,
  'map slot': 'name',
  marquee: `
    behavior bgColor direction height hspace loop scrollAmount scrollDelay trueSpeed vspace width`,
  menuitem: 'checked default disabled icon label radiogroup type',
  meta: 'content httpEquiv media name scheme',
  meter: 'high low max min optimum value',
  object: `
    align archive border code codeBase codeType data declare height hspace name standby type
    useMap vspace width`,
  ol: 'compact reversed start type',
  optgroup: 'disabled label',
  option: 'defaultSelected disabled label selected text value',
  output: 'defaultValue htmlFor name value',
  param: 'name type value valueType',
  pre: 'width',
  progress: 'max value',
  script: `
    async charset crossOrigin defer event htmlFor integrity noModule referrerPolicy src text type`,
  select: `
    autocomplete disabled length multiple name required selectedIndex size value`,
  source: 'height media sizes src srcset type width',
  table: `
    align bgColor border caption cellPadding cellSpacing frame rules summary tFoot tHead width`,
  'tbody tfoot thead': 'align ch chOff vAlign',
  'td th': `
    abbr align axis bgColor ch chOff colSpan headers height noWrap rowSpan scope vAlign width`,
  textarea: `
    autocomplete cols defaultValue dirName disabled maxLength minLength name placeholder readOnly
    required rows selectionDirection selectionEnd selectionStart value wrap`,
  time: 'dateTime',
  title: 'text',
  tr: 'align bgColor ch chOff vAlign',
  track: 'default kind label src srclang',
  ul: 'compact type',
  video: `
    autoplay controls controlsList crossOrigin currentTime defaultMuted defaultPlaybackRate
    disablePictureInPicture disableRemotePlayback height loop muted playbackRate playsInline
    poster preload preservesPitch src srcObject volume width`,
  ':svg:image': 'decoding',
  ':svg:script': 'type',
  ':svg:style style': 'disabled media type',
  ':svg:svg': 'currentScale zoomAndPan',
  ':svg:view': 'zoomAndPan',
};

/** Every event that some element fires. */
export const EVENTS = `
  abort afterprint animationend animationiteration animationstart auxclick beforecopy beforecut
  beforeinput beforematch beforepaste beforeprint beforetoggle beforeunload beforexrselect begin
  blur cancel canplay canplaythrough change click close contentvisibilityautostatechange
  contextlost contextmenu contextrestored copy cuechange cut dblclick drag dragend dragenter
  dragleave dragover dragstart drop durationchange emptied encrypted end ended
  enterpictureinpicture error focus formdata fullscreenchange fullscreenerror gotpointercapture
  hashchange input invalid keydown keypress keyup languagechange leavepictureinpicture load
  loadeddata loadedmetadata loadstart location lostpointercapture message messageerror mousedown
  mouseenter mouseleave mousemove mouseout mouseover mouseup mousewheel mozfullscreenchange
  mozfullscreenerror mozpointerlockchange mozpointerlockerror offline online pagehide pageshow
  paste pause play playing pointercancel pointerdown pointerenter pointerleave pointermove
  pointerout pointerover pointerrawupdate pointerup popstate progress promptaction promptdismiss
  ratechange rejectionhandled repeat reset resize scroll scrollend search securitypolicyviolation
  seeked seeking select selectionchange selectstart slotchange stalled storage submit suspend
  timeupdate toggle transitioncancel transitionend transitionrun transitionstart
  unhandledrejection unload validationstatuschange volumechange waiting waitingforkey
  webglcontextcreationerror webglcontextlost webglcontextrestored webkitanimationend
  webkitanimationiteration webkitanimationstart webkitfullscreenchange webkitfullscreenerror
  webkittransitionend wheel`;

/** Attribute spellings that a property binding may use for a property of another name. */
export const PROPERTY_ALIASES: Readonly<Record<string, string>> = {
  'aria-activedescendant': 'ariaActiveDescendantElement',
  'aria-atomic': 'ariaAtomic',
  'aria-autocomplete': 'ariaAutoComplete',
  'aria-busy': 'ariaBusy',
  'aria-checked': 'ariaChecked',
  'aria-colcount': 'ariaColCount',
  'aria-colindex': 'ariaColIndex',
  'aria-colindextext': 'ariaColIndexText',
  'aria-colspan': 'ariaColSpan',
  'aria-controls': 'ariaControlsElements',
  'aria-current': 'ariaCurrent',
  'aria-describedby': 'ariaDescribedByElements',
  'aria-description': 'ariaDescription',
  'aria-details': 'ariaDetailsElements',
  'aria-disabled': 'ariaDisabled',
  'aria-errormessage': 'ariaErrorMessageElements',
  'aria-expanded': 'ariaExpanded',
  'aria-flowto': 'ariaFlowToElements',
  'aria-haspopup': 'ariaHasPopup',
  'aria-hidden': 'ariaHidden',
  'aria-invalid': 'ariaInvalid',
  'aria-keyshortcuts': 'ariaKeyShortcuts',
  'aria-label': 'ariaLabel',
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-level': 'ariaLevel',
  'aria-live': 'ariaLive',
  'aria-modal': 'ariaModal',
  'aria-multiline': 'ariaMultiLine',
  'aria-multiselectable': 'ariaMultiSelectable',
  'aria-orientation': 'ariaOrientation',
  'aria-owns': 'ariaOwnsElements',
  'aria-placeholder': 'ariaPlaceholder',
  'aria-posinset': 'ariaPosInSet',
  'aria-pressed': 'ariaPressed',
  'aria-readonly': 'ariaReadOnly',
  'aria-required': 'ariaRequired',
  'aria-roledescription': 'ariaRoleDescription',
  'aria-rowcount': 'ariaRowCount',
  'aria-rowindex': 'ariaRowIndex',
  'aria-rowindextext': 'ariaRowIndexText',
  'aria-rowspan': 'ariaRowSpan',
  'aria-selected': 'ariaSelected',
  'aria-setsize': 'ariaSetSize',
  'aria-sort': 'ariaSort',
  'aria-valuemax': 'ariaValueMax',
  'aria-valuemin': 'ariaValueMin',
  'aria-valuenow': 'ariaValueNow',
  'aria-valuetext': 'ariaValueText',
  class: 'className',
  for: 'htmlFor',
  formaction: 'formAction',
  innerHtml: 'innerHTML',
  readonly: 'readOnly',
  tabindex: 'tabIndex',
};

/** The properties, aliases and `<elements>` above that not every supported release knows. */
export const ADDITIONS: readonly (readonly [Capability, string])[] = [
  ['ariaInvalidProperty', 'ariaInvalid'],
  [
    'ariaElementProperties',
    `ariaActiveDescendantElement ariaColIndexText ariaControlsElements ariaDescribedByElements
    ariaDetailsElements ariaErrorMessageElements ariaFlowToElements ariaLabelledByElements
    ariaOwnsElements ariaRowIndexText aria-activedescendant aria-colindextext aria-controls
    aria-describedby aria-description aria-details aria-errormessage aria-flowto aria-labelledby
    aria-owns aria-rowindextext`,
  ],
  ['geolocationElement', '<geolocation>'],
  ['credentiallessFrames', 'credentialless'],
  ['popoverProperties', 'popover popoverTargetAction popoverTargetElement'],
];
