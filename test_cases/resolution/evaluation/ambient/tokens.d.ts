export declare const PREFIX = "ui";
export declare const INPUTS: readonly ["size", "tone"];
