package dev.langpath.syntax;

import dev.langpath.format.Format;
import dev.langpath.format.LocaleFormats;
import dev.langpath.message.Formatting;
import dev.langpath.message.Node;

/** A text that does not follow its syntax. */
final class SyntaxException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final int offset;

    SyntaxException(int offset, String cause) {
        super(cause, null, false, false);
        this.offset = offset;
    }

    static void checkDepth(int depth, int offset) {
        if (depth > Node.MAX_DEPTH) {
            throw new SyntaxException(offset, "it nests deeper than the limit of " + Node.MAX_DEPTH + " levels.");
        }
    }

    /** The format, if its options can work. */
    static Formatting checked(Formatting formatting, int offset) {
        Format format = formatting.format();
        String fault =
                format.options().isEmpty() || !formatting.computed().isEmpty() ? null : LocaleFormats.faultOf(format);
        if (fault != null) {
            throw new SyntaxException(offset, "the options of '" + format.name() + "' cannot work: " + fault + ".");
        }
        return formatting;
    }

    int offset() {
        return offset;
    }
}
