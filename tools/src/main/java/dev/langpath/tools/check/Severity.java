package dev.langpath.tools.check;

import java.util.Locale;

/** What a finding means for the build: only an error fails it. */
public enum Severity {
    ERROR,
    WARNING,
    OFF;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
