package dev.langpath.syntax;

/** The ways to write a message in a JSON file. A PO entry says for itself what it holds. */
public enum Syntax {
    ICU,
    I18NEXT,
    SVELTEKIT,
    INLANG
}
