package dev.langpath.html;

import java.util.List;

/** A piece of rich text. Taken together, the pieces of a message are balanced markup. */
public sealed interface Fragment {

    /** Markup that is safe as it is. */
    record Html(String markup) implements Fragment {}

    /** A tag of the message that the caller supplies an element for. */
    record Slot(String name, List<Fragment> content) implements Fragment {}
}
