$localize`{VAR_SELECT, select, 1 {one} 2 {two} b {B} other {C}}`
