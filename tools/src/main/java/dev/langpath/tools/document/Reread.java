package dev.langpath.tools.document;

import dev.langpath.catalog.BrokenFileException;
import dev.langpath.catalog.CatalogReader;
import dev.langpath.catalog.Entry;
import dev.langpath.tools.ToolException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;

/** Asks the application's own reader what a piece of a catalog means. */
final class Reread {

    private static final CatalogReader READER = new CatalogReader(ClassLoader.getPlatformClassLoader());

    private Reread() {}

    static Collection<Entry> entriesOf(String file, String text) {
        try {
            // The mark says that this is UTF-8, whatever a PO header in it declares.
            return READER.read(file, ('\uFEFF' + text).getBytes(StandardCharsets.UTF_8))
                    .entries();
        } catch (BrokenFileException ex) {
            throw new ToolException(ex.getMessage(), ex);
        }
    }
}
