package dev.langpath.tools.cli;

import dev.langpath.tools.check.Progress;
import java.io.PrintWriter;

/** Shows how many catalogs have been read. */
final class ProgressLine implements Progress {

    private final PrintWriter terminal;
    private int shown = -1;

    ProgressLine(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void advance(int done, int total) {
        if (done > shown) {
            shown = done;
            String line = "Reading catalogs: " + done + " of " + total;
            terminal.print("\r" + (done < total ? line : " ".repeat(line.length()) + "\r"));
            terminal.flush();
        }
    }
}
