package dev.langpath.routing;

/** When a page's URL starts with its locale. */
public enum PrefixMode {

    /** Every page has a prefix. */
    ALWAYS,

    /** Pages in the default locale have no prefix. */
    AS_NEEDED,

    /** No page has a prefix: the cookie and the browser's languages decide. */
    NEVER
}
