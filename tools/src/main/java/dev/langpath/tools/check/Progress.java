package dev.langpath.tools.check;

/** Is told how far a long task has come, on any thread. */
@FunctionalInterface
public interface Progress {

    Progress NONE = (done, total) -> {};

    void advance(int done, int total);
}
