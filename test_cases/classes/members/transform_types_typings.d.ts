static ngAcceptInputType_width: $i1$.Size | readonly $i1$.Size[] | Date;
static ngAcceptInputType_dark: Tone | null;
static ngAcceptInputType_constant: unknown;
